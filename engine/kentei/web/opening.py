"""A submission as a draft for the form. Nothing in it is dropped, not even what is wrong."""

from collections.abc import Sequence
from contextlib import suppress
from typing import Any

from kentei.errors import KenteiError, Problem
from kentei.load.nodes import Item, Map, Scalar, Seq
from kentei.plan.data import Step
from kentei.plan.plan import Kind, Plan
from kentei.quantity.units import Unreadable, normalised
from kentei.read.inputs import is_blank
from kentei.read.notation import agree
from kentei.read.subject import Entry, Subject
from kentei.read.submission import Submission
from kentei.read.values import input_named, read_value
from kentei.web.drafts import unit_in
from kentei.web.figures import unit_text
from kentei.wording import say


def draft_of(submission: Submission, plan: Plan) -> dict[str, Any]:
    subjects = submission.root["subjects"]
    kinds = [plan.kind(each["kind"].strip(), each["kind"].place()) for each in subjects]
    return {
        "pack": plan.reference,
        "project": submission.project,
        "inputs": _cells(submission.root.get("inputs"), list(dict.fromkeys(kinds))),
        "subjects": [
            {"id": str(each["id"]), "kind": kind.name, "inputs": _cells(each.get("inputs"), [kind])}
            for each, kind in zip(subjects, kinds, strict=True)
        ],
    }


def _cells(inputs: Any, kinds: Sequence[Kind], each: str | None = None) -> dict[str, Any]:
    """A name or a choice is respelt only if it means the same to every kind that reads it."""
    cells: dict[str, Any] = {}
    for key, item in inputs.items() if isinstance(inputs, Map) else ():
        steps = {kind: step for kind in kinds if (step := input_named(kind, key, each))}
        names = {step["id"] for step in steps.values()}
        name = names.pop() if len(names) == 1 and not names & {*inputs, *cells} else str(key)
        if isinstance(item, Seq) and all(isinstance(row, Map) for row in item):
            cells[name] = {"items": [_cells(row, list(steps), name) for row in item]}
        elif not is_blank(item):
            text, evidence = _text_and_evidence(item)
            readings = [_cell(kind, step, text) for kind, step in steps.items()]
            agreed = readings and all(reading == readings[0] for reading in readings)
            cell = readings[0] if agreed else {"text": text, "unit": ""}
            cells[name] = cell | ({"evidence": evidence} if evidence else {})
    return cells


def _text_and_evidence(item: Item) -> list[str]:
    evidenced = isinstance(item, Map) and "value" in item and set(item) <= {"value", "evidence"}
    parts = [item["value"], item.get("evidence")] if isinstance(item, Map) and evidenced else [item]
    if not all(part is None or isinstance(part, Scalar) for part in parts):
        cause, remedy = say("input.not_single"), say("input.evidence_form")
        raise KenteiError(Problem(cause, item.place(), remedy))
    return ["" if is_blank(part) else str(part).strip() for part in (*parts, None)[:2]]


def _cell(kind: Kind, step: Step, text: str) -> dict[str, str]:
    """A number with no unit keeps none, and so stays the error that it is."""
    with suppress(Unreadable):
        if text and step["type"] in ("boolean", "text"):
            value = read_value(kind, step, text)
            text = str(value).lower() if isinstance(value, bool) else str(value)
        elif step["unit"] and (rest := unit_in(text)):
            known = kind.plan.units.parse(rest).text
            unit = known if unit_text(known) == unit_text(rest) else rest
            return {"text": normalised(text).removesuffix(rest).strip(), "unit": unit}
    return {"text": text, "unit": ""}


def subject_draft(subject: Subject, plan: Plan) -> dict[str, Any]:
    """One subject that has been read, such as a table's row, as a project of its own."""
    kind = plan.kind(subject.kind)
    inputs = _entry_cells(kind, subject.entries)
    for name, items in subject.lists.items():
        inputs[name] = {"items": [_entry_cells(kind, entries) for entries in items]}
    said = {"id": subject.id, "kind": subject.kind, "inputs": inputs}
    return {"pack": plan.reference, "project": "", "inputs": {}, "subjects": [said]}


def _entry_cells(kind: Kind, entries: dict[str, Entry]) -> dict[str, Any]:
    cells = {}
    for name, entry in entries.items():
        step = kind.steps[name]
        if entry.notation:
            continue
        cell = _cell(kind, step, entry.typed)
        if isinstance(entry.value, float) and not _reads_as(kind, step, entry):
            cell = {"text": f"{kind.unit(step).from_base(entry.value):.14g}", "unit": step["unit"]}
        cells[name] = cell | ({"evidence": entry.evidence} if entry.evidence else {})
    return cells


def _reads_as(kind: Kind, step: Step, entry: Entry) -> bool:
    """A cell's text may not, if its unit stood in the heading."""
    try:
        return agree(read_value(kind, step, entry.typed), entry.value)
    except Unreadable:
        return False
