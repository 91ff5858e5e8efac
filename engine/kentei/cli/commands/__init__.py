"""One module for each subcommand; its docstring is its help."""
