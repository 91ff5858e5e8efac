"""Columns to results: a verdict, a ratio and the reasons for each subject."""
