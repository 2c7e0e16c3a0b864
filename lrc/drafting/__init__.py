"""Drafts an assessment from the files in a folder. It knows no one standard."""
