"""What an evaluation found, and the folder that keeps it."""
