"""Compose YAML or JSON from parser events: no guessed types, no repeated keys, bounded work."""

import re
from collections.abc import Iterator
from typing import Any

import yaml

from kentei import limits
from kentei.errors import KenteiError, Place, Problem
from kentei.load.nodes import Item, Map, Scalar, Seq, Source
from kentei.wording import Text, TextLoader, say

_SURROGATE_PAIR = re.compile(r"\\\\|\\u(d[89ab]..)\\u(d[c-f]..)", re.IGNORECASE)
_ODD_SPACE = re.compile(r"^[ \u3000\u00a0]+|(?<=[\w\"'])：[ \u3000]?|:[\u3000\u00a0]", re.MULTILINE)


def parse_document(text: str, name: str) -> Item:
    if text.lstrip().startswith("{"):
        text = _SURROGATE_PAIR.sub(_one_escape, text)
    composer = _Composer(Source(name, text))
    try:
        root = composer.document()
    except yaml.MarkedYAMLError as error:
        mark = error.problem_mark
        place = Place(name, mark.line + 1, mark.column + 1) if mark else Place(name)
        cause = say("input.syntax", why=error.problem)
        raise KenteiError(Problem(cause, place, _syntax_remedy(text))) from None
    except (yaml.YAMLError, UnicodeError):
        cause = say("input.not_text")
        raise KenteiError(Problem(cause, Place(name), say("input.save_as_utf8"))) from None
    if composer.repeats:
        raise KenteiError(*composer.repeats)
    return root


def _syntax_remedy(text: str) -> Text:
    for found in _ODD_SPACE.finditer(text):
        if found[0].strip(" "):
            return say("input.full_width_layout", line=text.count("\n", 0, found.start()) + 1)
    return say("input.syntax_remedy")


def _one_escape(pair: re.Match[str]) -> str:
    """JSON writes a rare character as two escapes; YAML wants one."""
    try:
        return f"\\U{ord(bytes.fromhex(pair[1] + pair[2]).decode('utf-16-be')):08x}"
    except (TypeError, ValueError):
        return pair[0]


class _Composer:
    def __init__(self, source: Source) -> None:
        self.source = source
        self.events: Iterator[Any] = yaml.parse(source.text, Loader=TextLoader)
        self.anchors: dict[str, tuple[Item, int, int]] = {}
        self.repeats: list[Problem] = []
        self.nodes = self.aliased = self.deepest = 0

    def document(self) -> Item:
        next(self.events)
        if isinstance(next(self.events), yaml.StreamEndEvent):
            raise KenteiError(
                Problem(say("input.empty_file"), Place(self.source.name), say("input.use_template"))
            )
        root = self.item(next(self.events), 1)
        next(self.events)
        if not isinstance(event := next(self.events), yaml.StreamEndEvent):
            raise self.refusal(event, say("input.two_documents"))
        return root

    def refusal(self, event: Any, cause: Text) -> KenteiError:
        mark = event.start_mark
        return KenteiError(Problem(cause, Place(self.source.name, mark.line + 1, mark.column + 1)))

    def item(self, event: Any, depth: int) -> Item:
        if isinstance(event, yaml.AliasEvent):
            return self.alias(event, depth)
        self.descend(event, depth)
        nodes_before, deepest_before, self.deepest = self.nodes, self.deepest, depth
        self.nodes += 1
        item: Item
        if isinstance(event, yaml.ScalarEvent):
            item = Scalar(event.value)
            if event.style:
                item.style = event.style
        elif isinstance(event, yaml.SequenceStartEvent):
            item = Seq(self.children(yaml.SequenceEndEvent, depth))
        else:
            item = self.mapping(event, depth)
        item.at(self.source, event.start_mark.line + 1, event.start_mark.column + 1)
        if event.anchor:
            self.anchors[event.anchor] = (item, self.nodes - nodes_before, self.deepest - depth)
        self.deepest = max(self.deepest, deepest_before)
        return item

    def descend(self, event: Any, depth: int) -> None:
        if depth > limits.NESTING:
            raise self.refusal(event, say("input.too_deep", most=limits.NESTING))

    def children(self, end: type, depth: int) -> Iterator[Item]:
        while not isinstance(event := next(self.events), end):
            yield self.item(event, depth + 1)

    def alias(self, event: Any, depth: int) -> Item:
        if event.anchor not in self.anchors:
            raise self.refusal(event, say("input.no_anchor", name=event.anchor))
        item, size, height = self.anchors[event.anchor]
        self.descend(event, depth + height)
        self.deepest = max(self.deepest, depth + height)
        self.nodes += size
        self.aliased += size
        if self.aliased > limits.ALIASED_NODES:
            raise self.refusal(event, say("input.too_many_aliases", most=limits.ALIASED_NODES))
        return item

    def mapping(self, start: Any, depth: int) -> Map:
        mapping, merged = Map(), Seq()
        children = self.children(yaml.MappingEndEvent, depth)
        for key in children:
            value = next(children)
            if not isinstance(key, Scalar):
                raise self.refusal(start, say("input.odd_key"))
            if key == "<<" and not key.style:
                merged += value if isinstance(value, Seq) else [value]
            elif key in mapping:
                cause = say("input.repeated_key", name=key, line=mapping.key(key).line)
                self.repeats.append(Problem(cause, key.place(), say("input.keep_one")))
            else:
                mapping[key] = value
        for other in merged:
            if not isinstance(other, Map):
                raise self.refusal(start, say("input.odd_merge"))
            mapping.update({key: value for key, value in other.items() if key not in mapping})
        return mapping
