"""The functions behind the names that `kentei` exports."""

import os
from collections.abc import Sequence

RulesFolder = str | os.PathLike[str] | None
"""One pack's folder or a folder of packs, to be used before the shipped ones."""


def names(given: Sequence[str]) -> tuple[str, ...]:
    """One name may stand for a list of one."""
    return (given,) if isinstance(given, str) else tuple(given)
