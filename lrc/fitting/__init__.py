"""Fits the mixture of distances behind surge claims to an insurer's own."""
