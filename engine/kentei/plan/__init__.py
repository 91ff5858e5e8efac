"""A compiled pack: plain data that needs neither SymPy, Pint nor NetworkX to run."""
