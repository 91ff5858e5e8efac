"""Files to text, and text to nodes that remember where they stood."""
