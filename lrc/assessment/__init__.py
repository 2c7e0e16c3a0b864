"""Gathers the inputs of an assessment from its files. It knows no one standard."""
