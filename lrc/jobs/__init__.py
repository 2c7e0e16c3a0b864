"""Whole jobs, from the files that a user names to a folder."""
