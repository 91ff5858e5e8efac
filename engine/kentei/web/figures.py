"""Figures, remarks and caveats in the words of the page, which uses titles and never names."""

from typing import Any

from kentei.output.value_text import value_text
from kentei.plan.data import Step, Value
from kentei.plan.plan import Kind, Plan
from kentei.results.caveats import unchecked_sentences
from kentei.results.model import CheckResult, Result
from kentei.sheet.mathml import unit_text as unit_text
from kentei.trace.figures import ratio_text
from kentei.wording import Language, say


def choice_text(step: Step, name: str, lang: Language) -> str:
    return step.get("choices", {}).get(name, {}).get("title", {}).get(lang, name)


def shown(value: Value | None, step: Step, lang: Language) -> str:
    if isinstance(value, bool):
        return say("web.yes" if value else "web.no")[lang]
    if isinstance(value, str):
        return choice_text(step, value, lang)
    return "?" if value is None else unit_text(value_text(value, step, lang))


def check_view(kind: Kind, name: str, check: CheckResult, lang: Language) -> dict[str, Any]:
    remarks = [say("result.declared")[lang]] if check.basis == "declared" else []
    if check.governs and (part := kind.title_of(check.governs)) != kind.steps[name]["title"]:
        remarks.append(say("result.governs", part=part)[lang])
    return {
        "name": name,
        "title": kind.steps[name]["title"][lang],
        "clause": check.clause,
        "verdict": check.verdict,
        "declared": check.basis == "declared",
        "ratio": check.ratio,
        "shown": ratio_text(check.ratio),
        "missing": [[each, kind.steps[each]["title"][lang]] for each in check.missing],
        "remarks": [*remarks, *filter(None, [check.reason]), *check.advice],
        "readings": [kind.plan.data["notes"][note]["text"][lang] for note in check.readings],
    }


def value_views(
    kind: Kind, values: dict[str, Any], held: frozenset[str], lang: Language
) -> list[dict[str, Any]]:
    """A row for each step, so a mapping has one for each of its cases."""
    views = []
    for name, figure in values.items():
        for step in kind.values[name]:
            value = figure.value.get(step["key"]) if "key" in step else figure.value
            if value is not None and step["id"] not in held:
                items = value if isinstance(value, list) else [value]
                views.append(
                    {
                        "name": step["id"],
                        "title": step_title(kind, step, lang),
                        "symbol": step.get("symbol"),
                        "clause": step["clauses"][0],
                        "shown": ", ".join(shown(item, step, lang) for item in items),
                        "summary": name in kind.data["summary"],
                    }
                )
    return views


def step_title(kind: Kind, step: Step, lang: Language) -> str:
    title = step["title"][lang]
    return f"{title} [{kind.title_of(step['key'])[lang]}]" if "key" in step else title


def caveats_of(result: Result, plan: Plan, lang: Language) -> dict[str, list[str]]:
    kinds = [plan.kinds[name].data["title"][lang] for name in result.not_checked.kinds]
    unchecked = unchecked_sentences(result.not_checked, kinds)
    return {
        "warnings": result.warnings,
        "readings": list(result.readings.values()),
        "unchecked": [text[lang] for text in unchecked],
    }
