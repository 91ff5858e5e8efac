"""The audit record: a run with its inputs and rules, as data that can be replayed."""
