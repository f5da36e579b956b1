"""The pages of docs/tariffs: what is shared stands once, and each tariff links to it."""
