"""A document as HTML or as PDF."""
