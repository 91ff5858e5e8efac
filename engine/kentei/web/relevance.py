"""Which inputs can still matter to a subject, whatever its unknowns turn out to be."""

from collections.abc import Iterable, Iterator

from kentei.evaluate.frame import Frame
from kentei.evaluate.logic import open_branches
from kentei.evaluate.reach import INNER_FRAMES, Visit, reach
from kentei.plan.data import Node, filled_by, walk
from kentei.plan.plan import Kind


def relevant(frame: Frame, roots: Iterable[str]) -> set[str]:
    """The steps that the roots rest on, and those that they may yet come to rest on."""
    kind, found, walked, waiting = frame.kind, set[str](), set[str](), set(roots)
    while waiting:
        names, waiting = waiting, set()
        walked |= names
        for visit in reach(frame, names):
            found.add(visit.step["id"])
            if visit.node is not None and visit.node["op"] == "given":
                found.add(visit.node["name"])
            ahead = {name for node in _not_followed(visit) for name in _steps_in(kind, node)}
            if visit.within is frame and visit.node and visit.node["op"] not in INNER_FRAMES:
                waiting |= ahead - walked
            else:
                # With an input varied, this frame does not tell which branches are open.
                found |= kind.upstream(ahead)
    notations = {name for name, step in kind.accepts().items() if filled_by(step) & found}
    return found | notations | {kind.steps[name].get("each", name) for name in found}


def _not_followed(visit: Visit) -> Iterator[Node]:
    """`reach` stops at a case that is undecided, a list with no items, or a search that failed."""
    node, frame = visit.node, visit.within
    if node is None or frame is None:
        return
    with frame.working_on(visit.step):
        if node["op"] == "cases":
            branches, undecided = open_branches(frame, node)
            if undecided.any():
                yield from (branch for branch, _ in branches if branch)
        elif node["op"] == "over_list":
            if not frame.items(node["name"]).present.all():
                yield node
        elif node["op"] in INNER_FRAMES and frame.kept(node).doubt.any():
            yield node


def _steps_in(kind: Kind, node: Node) -> Iterator[str]:
    return (part["name"] for part in walk(node) if part.get("name") in kind.steps)
