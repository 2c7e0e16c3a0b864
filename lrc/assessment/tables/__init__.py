"""Subjects and their parts, from tables and from YAML, and the tables joined to them."""
