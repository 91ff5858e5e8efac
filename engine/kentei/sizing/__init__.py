"""Find the values of one input with which a subject passes."""
