"""Puts values, the steps behind them and findings into words."""
