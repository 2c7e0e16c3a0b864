"""A document as a Word file. Lengths are in twips, which are twentieths of a point."""
