"""Change each constant, operator and inequality in turn, and see whether an example notices."""
