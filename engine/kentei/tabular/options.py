"""What names a source of subjects, and says how to read it."""

import io
import os
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, BinaryIO, NamedTuple

from kentei.load.text import unreadable

_TABLES = (".csv", ".tsv", ".xlsx", ".xlsm", ".xls", ".xlsb", ".ods")
_SUBMISSIONS = (".yaml", ".yml", ".json")


class Upload(NamedTuple):
    """A file that is held in memory."""

    name: str
    content: bytes


File = str | os.PathLike[str] | Upload


@dataclass(frozen=True)
class SourceOptions:
    """For a table only: a submission says all this itself."""

    pack: str | None = None
    kind: str | None = None
    settings: Mapping[str, object] = field(default_factory=dict)
    """Inputs for every row that has none of its own."""
    lists: Sequence[tuple[str | None, Any]] = ()
    """Each list input's name, or None to tell it from the headings, with its file or columns."""
    sheets: Sequence[str] = ()


def name_of(file: File) -> str:
    return file.name if isinstance(file, Upload) else os.fspath(file)


def opened(file: File) -> BinaryIO:
    if isinstance(file, Upload):
        return io.BytesIO(file.content)
    try:
        return Path(file).open("rb")
    except OSError as error:
        raise unreadable(Path(file), error) from None


def is_table(file: File, options: SourceOptions) -> bool:
    suffix = Path(name_of(file)).suffix.lower()
    return suffix in _TABLES or (suffix not in _SUBMISSIONS and options != SourceOptions())
