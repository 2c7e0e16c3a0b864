"""Editions of rule files and standards: where they lie, and which go together."""
