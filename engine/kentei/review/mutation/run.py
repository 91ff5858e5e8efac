"""Make every change, and tally what became of them."""

from collections import Counter
from collections.abc import Sequence

from kentei.plan.plan import Plan
from kentei.review.examples import Example
from kentei.review.mutation.cells import cell_mutants
from kentei.review.mutation.formulas import formula_mutant
from kentei.review.mutation.jury import Jury
from kentei.review.mutation.model import PARTS, Mutation, Share, Tally
from kentei.review.mutation.ranges import range_mutants
from kentei.review.mutation.sites import changes_of
from kentei.review.mutation.workshop import Workshop


def mutation_of(plan: Plan, examples: Sequence[Example]) -> Mutation:
    """The examples must all hold."""
    workshop = Workshop(plan)
    jury = Jury(workshop.plan, examples)
    mutants = [formula_mutant(workshop, jury, change) for change in changes_of(workshop.sites)]
    mutants += [*cell_mutants(jury), *range_mutants(jury)]
    mutants.sort(key=lambda each: (each.file, each.line))
    tallies = {}
    for part in PARTS:
        fates = Counter(mutant.fate for mutant in mutants if mutant.part == part)
        caught = Share(fates["caught"], fates.total() - fates["refused"])
        tallies[part] = Tally(caught, fates["equivalent"], fates["refused"])
    return Mutation(tallies, [each for each in mutants if each.fate in ("survived", "equivalent")])
