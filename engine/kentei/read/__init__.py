"""What the engineer typed, to columns in base units."""
