"""The graph of what reads what: its order, its cycles and its depth."""

from typing import Any

import networkx as nx

from kentei import limits
from kentei.compiler.scope import Scope
from kentei.compiler.work import refuse_endless
from kentei.load.nodes import Scalar
from kentei.plan.data import Node, Step, formulas_of, walk

_READING = ("ref", "given", "passes", "fails", "ratio", "length", "position", "over_list", "spread")


def order_steps(scope: Scope) -> list[str]:
    """Fill in what each step reads, and sort the steps so that it comes first."""
    graph: Any = nx.DiGraph()
    graph.add_nodes_from(scope.steps)
    for name, step in scope.steps.items():
        step["reads"] = list(dict.fromkeys(_names_read(list(formulas_of(step)))))
        if "each" in step and step["each"] not in step["reads"]:
            step["reads"].append(step["each"])
        graph.add_edges_from((read, name) for read in step["reads"] if read in scope.steps)
    if not nx.is_directed_acyclic_graph(graph):
        _refuse_cycles(scope, graph)
        return list(scope.steps)
    order: list[str] = list(nx.topological_sort(graph))
    _drop_idle_calls(scope, order)
    _refuse_long_chains(scope, order)
    order = [name for name in order if name in scope.steps]
    refuse_endless(scope, order)
    return order


def _names_read(formulas: list[Node]) -> list[str]:
    return [node["name"] for root in formulas for node in walk(root) if node["op"] in _READING]


def _key_of(scope: Scope, step: Step) -> Scalar:
    return scope.defined[step["name"]]


def _refuse_cycles(scope: Scope, graph: Any) -> None:
    written = {name: index for index, name in enumerate(scope.steps)}
    for knot in nx.strongly_connected_components(graph):
        first = min(knot, key=written.__getitem__)
        if len(knot) > 1 or graph.has_edge(first, first):
            reading = graph.subgraph(knot).reverse()
            back = nx.shortest_path(reading, min(reading[first], key=written.__getitem__), first)
            step = scope.steps[first]
            with scope.report.citing(next(iter(step["clauses"]), "")):
                cause = f"these depend on each other: {' -> '.join([first, *back])}"
                remedy = "Make one of them an input, or find it with `solve`."
                scope.report.refuse(_key_of(scope, step), cause, remedy)


def _drop_idle_calls(scope: Scope, order: list[str]) -> None:
    """Calls made only in branches that a rule's case has ruled out."""
    advice = [each["when"] for step in scope.steps.values() for each in step.get("advice", [])]
    needed = set(_names_read(advice))
    for name in reversed(order):
        if scope.steps[name]["role"] != "function" or name in needed:
            needed.update(scope.steps[name]["reads"])
        else:
            del scope.steps[name]


def _refuse_long_chains(scope: Scope, order: list[str]) -> None:
    depths: dict[str, int] = {}
    for name in order:
        if (step := scope.steps.get(name)) is not None:
            depths[name] = 1 + max((depths.get(read, 0) for read in step["reads"]), default=0)
            if depths[name] == limits.RULE_DEPTH + 1:
                cause = f"a chain of rules may be {limits.RULE_DEPTH} long at most"
                scope.report.refuse(_key_of(scope, step), cause)
