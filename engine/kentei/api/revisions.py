"""Compare two editions, and see what the later one does to existing designs."""

from kentei.api import RulesFolder
from kentei.revision.changes import Diff
from kentei.revision.comparing import diff_of
from kentei.revision.editions import Side, plans_of
from kentei.wording import Language


def diff(old: Side, new: Side, *, rules: RulesFolder = None, lang: Language = "en") -> Diff:
    """What changes from one edition or folder to another, and the checks that it reaches."""
    return diff_of(*plans_of(old, new, rules), lang)
