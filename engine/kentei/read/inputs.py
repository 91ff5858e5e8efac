"""Read a mapping of inputs for one kind, collecting every fault."""

from kentei import limits
from kentei.errors import Place, Problem
from kentei.load.nodes import Item, Map, Scalar, Seq
from kentei.plan.data import Step
from kentei.plan.plan import Kind
from kentei.quantity.units import Unreadable
from kentei.read.notation import enter, read_notation
from kentei.read.subject import Entry, Subject
from kentei.read.values import input_named, not_an_input, read_value
from kentei.wording import Text, say


def is_blank(item: Item | None) -> bool:
    return item is None or (isinstance(item, Scalar) and item.blank)


class InputReader:
    def __init__(self, kind: Kind, problems: list[Problem]) -> None:
        self.kind, self.problems = kind, problems

    def read(self, inputs: Map, field: str, lenient: bool = False) -> Subject:
        """`lenient` passes over the names that are meant for other kinds."""
        subject = Subject("", self.kind.name)
        self._fill(subject, inputs, field, None, lenient)
        return subject

    def _fill(
        self, into: Subject, inputs: Map, field: str, each: str | None, lenient: bool
    ) -> None:
        named: set[str] = set()
        for key, item in inputs.items():
            assert isinstance(key, Scalar)
            step = input_named(self.kind, key, each)
            if step is None:
                if not lenient:
                    error = not_an_input(self.kind, key, each)
                    self._refuse(error.cause, key.place(f"{field}.{key}"), error.remedy)
                continue
            place = item.place(f"{field}.{key}")
            try:
                if step["id"] in named:
                    raise Unreadable(say("input.given_twice"), say("input.keep_one"))
                named.add(step["id"])
                if step["type"] == "list" and not is_blank(item):
                    into.lists[step["id"]] = self._items(step, item, place.field)
                elif not is_blank(item):
                    self._enter(into.entries, step, item, place)
            except Unreadable as error:
                self._refuse(say("input.about", name=key, cause=error.cause), place, error.remedy)

    def _refuse(self, cause: Text, place: Place, remedy: Text | None) -> None:
        self.problems.append(Problem(cause, place, remedy))

    def _enter(self, entries: dict[str, Entry], step: Step, item: Item, place: Place) -> None:
        evidence = ""
        if isinstance(item, Map) and "value" in item and set(item) <= {"value", "evidence"}:
            said = item.get("evidence")
            if not is_blank(said):
                if not isinstance(said, Scalar) or len(said) > limits.VALUE_LENGTH:
                    raise Unreadable(say("input.odd_evidence", most=limits.VALUE_LENGTH))
                evidence = said.strip()
            item = item["value"]
        if not isinstance(item, Scalar):
            raise Unreadable(say("input.not_single"), say("input.evidence_form"))
        if item.blank:
            return
        typed = str(item).strip()
        found = {step["id"]: Entry(read_value(self.kind, step, typed), typed, place, evidence)}
        if step["type"] == "notation":
            for name, (value, part) in read_notation(self.kind, step, typed).items():
                found[name] = Entry(value, part, place, evidence, step["id"])
        for name, entry in found.items():
            enter(entries, name, entry)

    def _items(self, step: Step, items: Item, field: str) -> list[dict[str, Entry]]:
        if not isinstance(items, Seq) or not all(isinstance(item, Map) for item in items):
            example = next(iter(self.kind.accepts(step["id"])), "name")
            raise Unreadable(say("input.not_a_list"), say("input.list_form", name=example))
        if not step["least_items"] <= len(items) <= limits.LIST_ITEMS:
            raise Unreadable(
                say("input.list_size", least=step["least_items"], most=limits.LIST_ITEMS)
            )
        rows = [Subject("", self.kind.name) for _ in items]
        for index, (row, item) in enumerate(zip(rows, items, strict=True)):
            self._fill(row, item, f"{field}[{index}]", step["id"], lenient=False)
        return [row.entries for row in rows]
