"""Numbers, units, ranges and names, as engineers type them."""
