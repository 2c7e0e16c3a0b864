"""Evaluates a checked rule set over columns of numbers and words."""
