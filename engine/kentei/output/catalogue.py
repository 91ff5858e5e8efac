"""What a pack holds, as text: its kinds, a kind's rules, and one rule as it is written."""

from collections.abc import Iterator
from itertools import takewhile
from textwrap import dedent

from kentei.errors import unknown
from kentei.output.terminal import Cell, Styled, Terminal
from kentei.plan.data import Cited, Step
from kentei.plan.formula_text import formula_text
from kentei.plan.plan import Kind, Plan
from kentei.quantity.bands import describe_band
from kentei.results.caveats import warnings_of
from kentei.trace.figures import unit_label
from kentei.wording import Language, say

_CHOICES_LISTED = 12


def show_lines(plan: Plan, name: str | None, terminal: Terminal) -> Iterator[str]:
    yield terminal.line(Styled(plan.reference, "bold"), "  ", plan.data["title"][terminal.lang])
    for warning in warnings_of(plan, (), terminal.lang):
        yield from terminal.paragraph(warning)
    if name is None:
        yield from _pack_lines(plan, terminal)
    elif name in plan.kinds:
        yield from _kind_lines(plan.kinds[name], terminal)
    else:
        yield from _rule_lines(plan, name, terminal)


def accepted_values(kind: Kind, step: Step, lang: Language) -> str:
    """What may be typed for an input, in a few words."""
    parts = []
    if step["type"] in ("boolean", "list", "integer"):
        parts.append(say(f"show.{step['type']}")[lang])
    if "range" in step:
        parts.append(describe_band(step["range"], kind.unit(step)))
    elif step["unit"]:
        parts.append(unit_label(step["unit"]))
    if step["type"] == "notation":
        parts.append(", ".join(form["pattern"] for form in step["forms"]))
    names = [
        f"{name} ({choice['title']['ja']})" if lang == "ja" and "title" in choice else name
        for name, choice in step.get("choices", {}).items()
    ]
    if len(names) > _CHOICES_LISTED:
        names = [*names[:3], "…", names[-1]]
    parts += names
    if step["role"] == "input" and "body" in step:
        parts.append(say("show.default", value=formula_text(step["body"]))[lang])
    return ", ".join(parts) or say(f"show.{step['type']}")[lang]


def _section(heading: str, rows: list[list[Cell]], terminal: Terminal) -> Iterator[str]:
    if rows:
        yield from ("", terminal.line(Styled(terminal.say(f"show.{heading}"), "bold")))
        yield from terminal.table(rows, "  ")


def _pack_lines(plan: Plan, terminal: Terminal) -> Iterator[str]:
    yield from terminal.paragraph(plan.data["standard"][terminal.lang])
    yield terminal.line(Styled(plan.data["digest"], "dim"))
    rows: list[list[Cell]] = [
        [
            name,
            terminal.say("show.counts", checks=len(kind.checks)),
            kind.data["title"][terminal.lang],
        ]
        for name, kind in plan.kinds.items()
    ]
    yield from _section("kinds", rows, terminal)


def _kind_lines(kind: Kind, terminal: Terminal) -> Iterator[str]:
    lang = terminal.lang
    yield terminal.line(Styled(kind.name, "bold"), "  ", kind.data["title"][lang])
    if "help" in kind.data:
        yield from terminal.paragraph(kind.data["help"][lang])
    inputs: list[list[Cell]] = [
        [
            f"  {name}" if "each" in step else name,
            f"{step['title'][lang]}: {accepted_values(kind, step, lang)}",
        ]
        for name, step in kind.with_role("input").items()
    ]
    values: list[list[Cell]] = [
        [
            name + " *" * step.get("overridable", False),
            unit_label(step["unit"]),
            step["clauses"][0],
            step["title"][lang],
        ]
        for name, (step, *_) in kind.values.items()
    ]
    checks: list[list[Cell]] = [
        [name, step["clauses"][0], step["title"][lang]] for name, step in kind.checks.items()
    ]
    for heading, rows in (("inputs", inputs), ("values", values), ("checks", checks)):
        yield from _section(heading, rows, terminal)


def rules_of(kind: Kind) -> Iterator[Cited]:
    yield from kind.steps.values()
    yield from kind.data["sets"].values()
    yield from (kind.plan.data["tables"][key] for key in kind.data["tables"].values())


def _rule_lines(plan: Plan, name: str, terminal: Terminal) -> Iterator[str]:
    """One name may be a different rule in different kinds."""
    found: dict[tuple[str, int], tuple[Cited, dict[str, Kind]]] = {}
    for kind in plan.kinds.values():
        for rule in rules_of(kind):
            if rule["name"] == name:
                found.setdefault((rule["file"], rule["line"]), (rule, {}))[1][kind.name] = kind
    if not found:
        names = {rule["name"] for kind in plan.kinds.values() for rule in rules_of(kind)}
        raise unknown("rule", name, [*plan.kinds, *names])
    for rule, kinds in found.values():
        yield from ("", terminal.line(Styled(name, "bold"), "  ", rule["title"][terminal.lang]))
        yield from terminal.table(list(_facts(plan, rule, list(kinds.values()), terminal)), "  ")
        yield ""
        yield from (terminal.line("    ", line) for line in written_rule(plan, rule).splitlines())
        for key in rule["notes"]:
            note = plan.data["notes"][key]
            standing = terminal.say(f"explain.{note['standing']}")
            text = f"{key} ({standing}): {note['text'][terminal.lang]}"
            yield from ("", *terminal.paragraph(text, "  ", "    "))


def _facts(plan: Plan, rule: Cited, kinds: list[Kind], terminal: Terminal) -> Iterator[list[Cell]]:
    steps = [step for kind in kinds for step in kind.steps.values()]
    own = [step for step in steps if step["name"] == rule["name"]]
    ids, reads = {step["id"] for step in own}, {name for step in own for name in step["reads"]}
    facts = {
        "clause": [
            f"{name} {plan.data['clauses'][name]['title'][terminal.lang]}"
            for name in rule["clauses"]
        ],
        "kinds": [kind.name for kind in kinds],
        "choices": [name for step in own[:1] for name in step.get("choices", {})],
        "reads": [step["name"] for step in steps if step["id"] in reads],
        "feeds": [step["name"] for step in steps if ids.intersection(step["reads"])],
        "file": [f"{plan.files.paths.get(rule['file'], rule['file'])}:{rule['line']}"],
    }
    for heading, items in facts.items():
        if items:
            yield [Styled(terminal.say(f"show.{heading}"), "dim"), ", ".join(dict.fromkeys(items))]


def written_rule(plan: Plan, rule: Cited) -> str:
    """The rule's own lines of its file."""
    first, *rest = plan.files.texts[rule["file"]].split("\n")[rule["line"] - 1 :]
    deeper = " " * (len(first) - len(first.lstrip()) + 1)
    lines = takewhile(lambda line: line.startswith(deeper) or not line.strip(), rest)
    return dedent("\n".join([first, *lines])).rstrip()
