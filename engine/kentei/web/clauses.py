"""A standard by its clauses, and one clause with its rules typeset."""

from collections.abc import Iterable
from dataclasses import asdict
from typing import Any

from kentei.load.nodes import plain
from kentei.plan.data import Step, Table
from kentei.plan.plan import Kind, Plan
from kentei.review.coverage.model import ClauseCoverage, Coverage, RuleCoverage
from kentei.review.usage import tables_read
from kentei.sheet.typeset import rule_markup
from kentei.web.figures import step_title, unit_text
from kentei.web.studies import Study
from kentei.web.trees import tree_of
from kentei.wording import Language, say

_EXAMPLES_LISTED = 12


def contents_of(study: Study, lang: Language) -> dict[str, Any]:
    coverage = study.coverage(lang)
    chapters = [asdict(chapter) for chapter in coverage.chapters]
    if shared := [each.id for each in coverage.shared_clauses]:
        chapters.append(
            {"id": None, "title": say("coverage.shared_clauses")[lang], "clauses": shared}
        )
    return {
        "totals": asdict(coverage.totals),
        "differing": [each.name for each in coverage.differing],
        "fault": study.fault.describe(lang) if study.fault else None,
        "chapters": chapters,
        "clauses": [_entry(each) for each in (*coverage.clauses, *coverage.shared_clauses)],
    }


def _entry(clause: ClauseCoverage) -> dict[str, Any]:
    # A rule as it is written has its titles in both languages, and its formula.
    texts = [*(rule.written for rule in clause.rules), *(note.text for note in clause.notes)]
    return {
        "id": clause.id,
        "title": clause.title,
        "status": clause.status,
        "attention": bool(clause.gaps or (clause.wanted and not clause.examples)),
        "noted": bool(clause.notes),
        "text": " ".join([clause.document or "", *(rule.title for rule in clause.rules), *texts]),
    }


def clause_of(study: Study, coverage: Coverage, name: str, lang: Language) -> dict[str, Any]:
    clause = coverage.clause(name)
    by_name = {example.name: example for example in study.examples}
    examples = (
        by_name[coverage.examples[at].name] for at in clause.exercised_by[:_EXAMPLES_LISTED]
    )
    return asdict(clause) | {
        "rules": [asdict(rule) | _rule(study.plan, rule, lang) for rule in clause.rules],
        "exercised_by": [
            {
                "name": each.name,
                "source": each.source,
                "printed": each.printed,
                "inputs": plain(each.inputs),
                "expected": plain(each.expected),
            }
            for each in examples
        ],
    }


def _rule(plan: Plan, rule: RuleCoverage, lang: Language) -> dict[str, Any]:
    kinds = [plan.kinds[name] for name in rule.kinds]
    own = [(kind, step) for kind in kinds for step in kind.steps.values() if _is(plan, step, rule)]
    table = next((each for each in plan.data["tables"].values() if _is(plan, each, rule)), None)
    ids = {(kind, step["id"]) for kind, step in own}
    reads = [kind.steps[name] for kind, step in own for name in step["reads"]]
    lookups = [plan.data["tables"][name] for _, step in own for name, _ in tables_read(step)]
    feeds = [
        step
        for kind in kinds
        for step in kind.steps.values()
        if any((kind, name) in ids for name in step["reads"])
        or (table and any(plan.data["tables"][name] is table for name, _ in tables_read(step)))
    ]
    return {
        "kinds": [kind.data["title"][lang] for kind in kinds],
        "help": own[0][1].get("help", {}).get(lang) if own else None,
        "unit": unit_text(own[0][1]["unit"]) if own else "",
        "equation": own[0][1].get("equation") if own else None,
        "forms": _typeset([step for kind, step in own if kind is kinds[0]], kinds[0], lang),
        "table": _table(table) if table else None,
        "reads": _links([*reads, *lookups], lang),
        "feeds": _links(feeds, lang),
    }


def _is(plan: Plan, cited: Step | Table, rule: RuleCoverage) -> bool:
    file = plan.files.paths.get(cited["file"], cited["file"])
    return (file, cited["line"], cited["name"]) == (rule.file, rule.line, rule.name)


def _typeset(steps: list[Step], kind: Kind, lang: Language) -> list[dict[str, Any]]:
    """One for each case or call that reads differently."""
    markups = {rule_markup(kind, step, lang): step for step in reversed(steps)}
    return [
        {"title": step_title(kind, step, lang), "tree": tree_of(markup)}
        for markup, step in reversed(markups.items())
        if markup
    ]


def _table(table: Table) -> dict[str, Any]:
    columns = table["columns"]
    units = (unit_text(column["unit"]) for column in columns.values())
    return {
        "headings": [
            f"{name} [{unit}]" if unit else name for name, unit in zip(columns, units, strict=True)
        ],
        "rows": list(zip(*(column["written"] for column in columns.values()), strict=True)),
    }


def _links(rules: Iterable[Step | Table], lang: Language) -> list[dict[str, Any]]:
    return [
        {
            "name": rule["name"],
            "title": rule["title"][lang],
            "symbol": rule.get("symbol"),
            "clause": next(iter(rule["clauses"]), None),
        }
        for rule in {(rule["name"], *rule["clauses"][:1]): rule for rule in rules}.values()
    ]
