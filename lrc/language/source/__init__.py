"""YAML with positions, and the shape that a rule file must have."""
