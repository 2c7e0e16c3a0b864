"""The measures that a rule file declares: taking them, and finding the least that are enough."""
