"""Write a file whole or not at all, and never over an input."""

import os
import stat
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

from kentei.errors import KenteiError, Place, Problem
from kentei.wording import Text, say

PathLike = str | os.PathLike[str]


@contextmanager
def whole_file(path: PathLike, inputs: Iterable[PathLike] = ()) -> Iterator[BinaryIO]:
    """A stream whose content takes the place of `path` only if the block ends without an error."""
    target = Path(os.path.realpath(path))
    draft = target.with_name(f".kentei-{os.urandom(6).hex()}.tmp")
    try:
        _require_writable(path, target, inputs)
        with draft.open("xb") as stream:
            yield stream
        if target.exists():
            draft.chmod(stat.S_IMODE(target.stat().st_mode))
        draft.replace(target)
    except BrokenPipeError:
        raise
    except OSError as error:
        remedy = "table.close_it" if isinstance(error, PermissionError) else "input.check_path"
        cause = say("table.unwritable", why=error.strerror or error)
        raise _refusal(path, cause, say(remedy)) from None
    finally:
        with suppress(OSError):
            draft.unlink()


def _require_writable(path: PathLike, target: Path, inputs: Iterable[PathLike]) -> None:
    if not target.exists():
        return
    if any(Path(each).exists() and target.samefile(each) for each in inputs):
        raise _refusal(path, say("table.over_input"), say("table.other_name"))
    if not target.is_file():
        raise _refusal(path, say("table.not_a_file"), say("table.other_name"))
    # Excel locks a file that it has open; better to learn that before a long run than after.
    target.open("r+b").close()


def _refusal(path: PathLike, cause: Text, remedy: Text) -> KenteiError:
    return KenteiError(Problem(cause, Place(os.fspath(path)), remedy))
