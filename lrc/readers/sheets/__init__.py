"""Each format of table file, as numbered rows of text."""
