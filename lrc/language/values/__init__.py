"""What a value can be: numbers with units, words, days, ranges and printed tables."""
