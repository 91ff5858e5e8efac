"""`/api/` is public. `/page/` serves the page alone, and changes with it."""
