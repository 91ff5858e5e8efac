"""Tables of subjects, one a row: from a file or a data frame to evaluated pieces.

Only `options` may be imported by a check of a submission; the rest load Polars.
"""
