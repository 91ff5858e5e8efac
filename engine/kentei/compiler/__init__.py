"""Rule files to a plan, with names, units, cases and the graph proved sound on the way."""
