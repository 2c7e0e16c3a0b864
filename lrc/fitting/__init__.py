"""Fits tables to a user's own data, and writes them as an edition."""
