"""The first row of a catalogue with which a condition holds."""

import numpy as np

from kentei.evaluate.columns import KNOWN, Column, choose, only_where
from kentei.evaluate.frame import Frame, Variation, operation
from kentei.plan.data import Node

_ROWS_AT_ONCE = 32_768


@operation("select")
def _select(frame: Frame, node: Node) -> Column:
    options = np.array([frame.vocabulary.code(name) for name in node["names"]])
    data = np.full(frame.size, frame.vocabulary.code(str(node.get("value", ""))))
    doubt = np.zeros(frame.size, dtype=np.int32)
    searching = np.arange(frame.size)
    while len(options) and len(searching):
        count = max(_ROWS_AT_ONCE // len(searching), 1)
        tried, options = options[:count], options[count:]
        trial = Column(np.tile(tried, len(searching)) if len(tried) > 1 else tried[0])
        variation = Variation(frame, {node["name"]: trial}, np.repeat(searching, len(tried)))
        answer = variation.value(node["args"][0])
        shape = (len(searching), len(tried))
        possible = np.broadcast_to(answer.may_hold, variation.size).reshape(shape)
        first, found = possible.argmax(axis=1), possible.any(axis=1)
        doubts = np.broadcast_to(answer.doubt, variation.size).reshape(shape)
        data[searching[found]] = tried[first[found]]
        doubt[searching[found]] = doubts[found, first[found]]
        searching = searching[~found]
    if "value" not in node:
        doubt[searching] = frame.ledger.absent(node["text"])
    return Column(data, doubt if doubt.any() else KNOWN)


def selected_frame(frame: Frame, node: Node) -> Variation:
    """The subjects with the row that was selected for each."""

    def make() -> Variation:
        found = frame.kept(node)
        listed = np.isin(found.data, [frame.vocabulary.code(name) for name in node["names"]])
        none = only_where(~listed, frame.ledger.absent(node["name"]))
        return Variation(
            frame, {node["name"]: Column(found.data, choose(listed, found.doubt, none))}
        )

    return frame.once(("at", id(node)), make)
