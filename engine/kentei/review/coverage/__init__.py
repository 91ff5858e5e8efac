"""Which clauses are encoded, and which of them examples or a submission really reach."""
