"""Strokes, grouped into flashes and counted for their subjects."""
