"""Billing errors, and putting them right."""
