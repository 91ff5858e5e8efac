"""Start a pack from the files in reports/starter/."""

import re
from collections.abc import Collection
from pathlib import Path

from kentei.errors import KenteiError, Place, Problem
from kentei.resources import REPORTS, SCHEMAS
from kentei.wording import say

_PLACEHOLDER = "my-pack"
_ID = re.compile(r"[a-z][a-z0-9-]*")
_SCHEMA_FOLDER = ".schemas"
_SCHEMAS = ("pack", "clauses", "notes", "rules", "examples", "common")


def id_for(folder: Path, wanted: str | None, taken: Collection[str]) -> str:
    """The folder's name serves, as far as an id can spell it."""
    if wanted is None:
        spelt = re.sub(r"[^a-z0-9]+", "-", folder.resolve().name.lower()).strip("-")
        wanted = spelt if _ID.fullmatch(spelt) else _PLACEHOLDER
    if not _ID.fullmatch(wanted):
        raise KenteiError(
            Problem(say("authoring.bad_id", id=wanted), remedy=say("authoring.id_form"))
        )
    if wanted in taken:
        raise KenteiError(
            Problem(say("authoring.id_taken", id=wanted), remedy=say("authoring.other_id"))
        )
    return wanted


def write_starter(folder: Path, id: str) -> None:
    """The schemas are copied in, so that an editor still finds them when the folder has moved."""
    starter = REPORTS / "starter"
    sources = {path.relative_to(starter): path for path in starter.rglob("*.yaml")}
    for path in (SCHEMAS / f"{name}.schema.json" for name in _SCHEMAS):
        sources[Path(_SCHEMA_FOLDER, path.name)] = path
    try:
        _require_empty(folder)
        for name, source in sources.items():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            text = source.read_text(encoding="utf-8").replace(f"id: {_PLACEHOLDER}", f"id: {id}")
            with (folder / name).open("x", encoding="utf-8", newline="\n") as file:
                file.write(text)
    except OSError as error:
        cause = say("authoring.unwritable", why=error.strerror or error)
        raise KenteiError(Problem(cause, Place(str(folder)), say("input.check_path"))) from None


def _require_empty(folder: Path) -> None:
    """But for hidden files, such as those of a new repository."""
    names = [path.name for path in folder.iterdir()] if folder.exists() else []
    if any(name == _SCHEMA_FOLDER or not name.startswith(".") for name in names):
        cause, remedy = say("authoring.not_empty"), say("authoring.other_folder")
        raise KenteiError(Problem(cause, Place(str(folder)), remedy))
