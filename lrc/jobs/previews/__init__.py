"""What the workbench shows of an assessment or an edition, as plain data in one language.

Nothing here writes a file.
"""
