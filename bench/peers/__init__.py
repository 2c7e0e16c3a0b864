"""The same work, done without lrc."""
