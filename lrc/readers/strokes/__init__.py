"""Files of located strokes, streamed in order of time."""
