"""The operations that read something: a constant, a step, or a rule with changed inputs."""

import numpy as np

from kentei.evaluate.bounds import between
from kentei.evaluate.columns import Column, blank, only_where
from kentei.evaluate.frame import Frame, Variation, operation
from kentei.plan.data import Node
from kentei.wording import Text, say


@operation("number")
def _number(frame: Frame, node: Node) -> Column:
    number = float(node["value"])
    return Column(np.float64(number), bounds=between(number, number))


@operation("boolean", "fail")
def _boolean(frame: Frame, node: Node) -> Column:
    return Column(np.bool_(node.get("value", False)))


@operation("text")
def _text(frame: Frame, node: Node) -> Column:
    return Column(np.intp(frame.vocabulary.code(str(node["value"]))))


@operation("ref")
def _ref(frame: Frame, node: Node) -> Column:
    return frame.column(node["name"])


@operation("given")
def _given(frame: Frame, node: Node) -> Column:
    name = node["name"]
    is_list = frame.kind.steps[name]["type"] == "list"
    return Column(frame.items(name).present if is_list else frame.given(name).present)


@operation("ask")
def _ask(frame: Frame, node: Node) -> Column:
    return blank(frame.ledger.missing(node["name"]))


@operation("absent")
def _absent(frame: Frame, node: Node) -> Column:
    return blank(frame.ledger.absent(node["name"]))


@operation("out_of_scope")
def _out_of_scope(frame: Frame, node: Node) -> Column:
    return blank(frame.ledger.breach(node["reason"]))


@operation("exists")
def _exists(frame: Frame, node: Node) -> Column:
    doubt = frame.value(node["args"][0]).doubt
    absent = frame.ledger.where(lambda each: each.absent, doubt)
    return Column(~absent, only_where(~absent, doubt))


@operation("at")
def _at(frame: Frame, node: Node) -> Column:
    return changed_frame(frame, node).kept(node["args"][0])


def changed_frame(frame: Frame, node: Node) -> Variation:
    pairs = zip(node["names"], node["args"][1:], strict=True)
    return frame.once(
        ("at", id(node)), lambda: Variation(frame, {name: frame.kept(new) for name, new in pairs})
    )


def fault(frame: Frame, what: str, **fields: object) -> np.int32:
    """The doubt for something that went wrong in the step being worked out."""
    assert frame.step is not None
    rule: Text = say("result.rule", title=frame.step["title"], name=frame.step["id"])
    return frame.ledger.breach(say(f"result.{what}", rule=rule, **fields))
