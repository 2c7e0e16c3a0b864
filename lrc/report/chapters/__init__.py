"""The chapters and sections that reports are made of."""
