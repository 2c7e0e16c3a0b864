"""Rule files: YAML with positions, checked for names, types, units and cycles."""
