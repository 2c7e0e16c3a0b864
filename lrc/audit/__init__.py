"""Checks the values that someone claims against those that the rules give."""
