"""Typeset markup as data. The page builds it node by node, and so never parses any HTML."""

from html.parser import HTMLParser
from typing import Any

from markupsafe import Markup

_EMPTY = ("wbr", "br")


def tree_of(markup: Markup) -> list[Any]:
    """A node is a text, or `[tag, attributes, children]`."""
    builder = _Builder()
    builder.feed(markup)
    builder.close()
    return builder.open[0]


class _Builder(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.open: list[list[Any]] = [[]]

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        children: list[Any] = []
        self.open[-1].append([tag, dict(attrs), children])
        if tag not in _EMPTY:
            self.open.append(children)

    def handle_endtag(self, tag: str) -> None:
        if tag not in _EMPTY:
            self.open.pop()

    def handle_data(self, data: str) -> None:
        self.open[-1].append(data)
