"""A job is a function from paths and options to data. It prints nothing.

What it returns can be put into words in either language, for a terminal, a page or a program.
"""
