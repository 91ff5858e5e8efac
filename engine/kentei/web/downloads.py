"""The files that the page offers, made in memory by the code that the command line uses."""

from io import BytesIO
from typing import Literal

from kentei.api.records import record_of_source
from kentei.api.sheets import sheet_of_source
from kentei.output.result_csv import CsvResult
from kentei.output.result_workbook import WorkbookResult
from kentei.results.run import Run
from kentei.tabular.summary import Summary
from kentei.tabular.table import Table
from kentei.wording import Language

Download = Literal["sheet", "record", "xlsx", "csv"]


def content_of(source: Run | Table, what: Download, lang: Language) -> bytes:
    if what == "sheet":
        return sheet_of_source(source, lang).encode()
    if what == "record":
        return record_of_source(source).to_bytes()
    stream, summary = BytesIO(), Summary(source, lang)
    writer = WorkbookResult(stream, summary) if what == "xlsx" else CsvResult(stream, summary)
    for piece in summary.pieces():
        writer.add(piece)
    writer.finish()
    return stream.getvalue()
