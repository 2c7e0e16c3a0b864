"""Fits distributions: the distances behind surge claims, and the magnitudes of currents."""
