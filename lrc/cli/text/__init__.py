"""Longer answers, laid out for a terminal."""
