"""The derivation of one subject's figures, step by step."""
