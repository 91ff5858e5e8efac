"""The values that a frame determines, in the units of their rules."""

from typing import Any

import numpy as np

from kentei.evaluate.columns import Column
from kentei.evaluate.frame import Frame
from kentei.plan.data import Step
from kentei.read.batch import Array
from kentei.results.model import Figure


def determined(frame: Frame, step: Step) -> Column:
    """The step's column, whose doubt also covers a case that does not exist and an overflow."""
    column = frame.column(step["id"])
    known: Array = np.True_ if column.bounds else np.isfinite(column.data)
    if "exists" in step:
        with frame.working_on(step):
            known = known & frame.kept(step["exists"]).holds
    if known.all():
        return column
    return Column(column.data, np.where(known, column.doubt, frame.ledger.absent(step["id"])))


def python_values(frame: Frame, step: Step, column: Column) -> list[Any]:
    """A value for each row of the column; None where it has a doubt."""
    size = frame.length(step)
    known = np.broadcast_to(column.doubt == 0, size).tolist()
    data = np.broadcast_to(column.data, size).tolist()
    convert: Any = bool
    if step["type"] == "text":
        convert = frame.vocabulary.texts.__getitem__
    elif step["type"] in ("number", "integer"):
        convert = frame.kind.unit(step).from_base
    values = [convert(each) if sure else None for each, sure in zip(data, known, strict=True)]
    if step["type"] == "integer":
        return [each if each is None or not each.is_integer() else int(each) for each in values]
    return values


def subject_values(frame: Frame, step: Step) -> list[Any]:
    """A value for each subject. A list is given only when every item of it is known."""
    values = python_values(frame, step, determined(frame, step))
    if "each" not in step:
        return values
    items = frame.items(step["each"])
    lists = (values[start:end] for start, end in zip(items.starts, items.ends, strict=True))
    present = np.broadcast_to(items.present, frame.size)
    return [
        each if given and None not in each else None
        for each, given in zip(lists, present, strict=True)
    ]


def figures(frame: Frame, wanted: set[str]) -> list[dict[str, Figure]]:
    """For each subject, the value of each wanted step that is determined."""
    rows: list[dict[str, Figure]] = [{} for _ in range(frame.size)]
    for name, steps in frame.kind.values.items():
        for step in steps:
            if step["id"] not in wanted:
                continue
            for row, value in zip(rows, subject_values(frame, step), strict=True):
                if value is not None and "key" in step:
                    row.setdefault(name, Figure({}, step["unit"])).value[step["key"]] = value
                elif value is not None:
                    row[name] = Figure(value, step["unit"])
    return rows
