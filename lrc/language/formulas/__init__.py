"""Formulas, from their text to typed terms."""
