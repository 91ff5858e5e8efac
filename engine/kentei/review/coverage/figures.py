"""The sentences that the terminal and the page share."""

from collections.abc import Iterator

from kentei.review.coverage.model import Coverage, Gap, Reached
from kentei.review.mutation.model import Mutant, Mutation, Part, Share
from kentei.wording import Language, say


def shares(coverage: Coverage, lang: Language) -> Iterator[tuple[Share, str]]:
    """Each headline figure, with what it counts."""
    named = {**vars(coverage.totals), "submission": coverage.submission}
    for name, share in named.items():
        if isinstance(share, Share) and share.total:
            yield share, say(f"coverage.share_{name}")[lang]


def mutation_shares(mutation: Mutation, lang: Language) -> Iterator[tuple[Part, Share, str]]:
    for part, tally in mutation.tallies.items():
        remarks = [say(f"coverage.caught_{part}")]
        if tally.equivalent:
            remarks.append(
                say("coverage.equivalents", count=tally.equivalent, share=tally.without_equivalents)
            )
        if tally.refused:
            remarks.append(say("coverage.refused", count=tally.refused))
        if tally.caught.total or tally.refused:
            yield (
                part,
                tally.caught,
                (" " if lang == "en" else "").join(each[lang] for each in remarks),
            )


def status_counts(coverage: Coverage, lang: Language) -> str:
    counts = (
        say("coverage.status_count", status=say(f"coverage.{status}"), count=count)[lang]
        for status, count in coverage.totals.statuses.items()
    )
    listed = say("coverage.comma")[lang].join(counts)
    return say("coverage.clause_counts", count=len(coverage.clauses), statuses=listed)[lang]


def gap_text(gap: Gap, lang: Language) -> str:
    if gap.what != "outcome":
        return say(f"coverage.gap_{gap.what}", text=gap.text)[lang]
    if gap.text == "refused":
        return say("coverage.gap_refused")[lang]
    return say("coverage.gap_verdict", verdict=say(f"verdict.{gap.text}"))[lang]


def change_text(mutant: Mutant, lang: Language) -> str:
    key = "coverage.changed" if mutant.new else "coverage.dropped"
    return say(key, old=mutant.old, new=mutant.new)[lang]


def reached_text(reached: Reached, lang: Language) -> str:
    counts = (
        say("coverage.status_count", status=say(f"verdict.{verdict}"), count=count)[lang]
        for verdict, count in reached.verdicts.items()
    )
    return say("coverage.comma")[lang].join(counts)
