"""Seeded, made-up exports: lawful books that the rules made, with faults planted in some."""
