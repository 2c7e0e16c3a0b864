"""Reports and files for other programs, made from an outcome alone."""
