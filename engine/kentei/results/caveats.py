"""What a result must say about its own limits."""

from collections.abc import Collection, Iterator, Sequence

from kentei.plan.plan import Plan
from kentei.results.model import NotChecked
from kentei.wording import Language, Text, joined, say


def warnings_of(plan: Plan, only: Sequence[str], lang: Language) -> list[str]:
    warnings = [say("result.partial", checks=", ".join(only))] if only else []
    if (status := plan.data.get("status", "confirmed")) != "confirmed":
        note = [plan.data["status_note"]] if "status_note" in plan.data else []
        warnings.append(joined([say(f"result.{status}", pack=plan.reference), *note]))
    return [warning[lang] for warning in warnings]


def reading_texts(plan: Plan, used: Collection[str], lang: Language) -> dict[str, str]:
    """In the pack's order."""
    return {name: note["text"][lang] for name, note in plan.data["notes"].items() if name in used}


def not_checked(plan: Plan, kinds: Collection[str], lang: Language) -> NotChecked:
    own = {name: clause for name, clause in plan.data["clauses"].items() if not clause["shared"]}
    encoded = set(plan.data["cited"])
    return NotChecked(
        kinds=[name for name in plan.kinds if name not in kinds],
        referred={
            name: clause["document"][lang]
            for name, clause in own.items()
            if clause["treatment"] == "refers"
        },
        not_encoded=[
            name
            for name, clause in own.items()
            if clause["treatment"] in ("compute", "declare") and name not in encoded
        ],
    )


def unchecked_sentences(left: NotChecked, kinds: Sequence[str]) -> Iterator[Text]:
    """`kinds` are what to call those that have no subject."""
    if kinds:
        yield say("result.no_subject", kinds=", ".join(kinds))
    if left.not_encoded:
        yield say("result.not_encoded", clauses=", ".join(left.not_encoded))
    for document in dict.fromkeys(left.referred.values()):
        clauses = ", ".join(name for name, each in left.referred.items() if each == document)
        yield say("result.referred", clauses=clauses, document=document)
