"""Tables of subjects, one a row: from a file or a data frame to evaluated pieces.

What other parts of the engine use:

- `api.sources.open_source(path or Upload, SourceOptions, library)` gives a `Run` or a `Table`.
  Both have `plan`, `project`, `only`, `subject(id)` and `result(lang)`. A command calls
  `add_source` and `source_of` in `cli.console`.
- `pieces.pieces_of(either)` yields each `Piece`: `ids`, `verdict`, `verdicts(check)`,
  `ratios(check)`, `ranks` and `faults` as columns; `subject(row)` and `results(lang, rows)`.
- `summary.Summary(either, lang).pieces()` yields the same, and keeps the counts, the worst
  subjects and the caveats. `output.result_csv` and `output.result_workbook` write them.
- `Table.run(ids)` gives some rows as a `Run`.
- `typed.typed_table(table)` gives the cells as typed, as JSON data, and
  `typed.rebuilt_table(data, plan)` the table again from that alone.

Only `options` may be imported by a check of a submission; the rest load Polars.
"""
