"""Find packs and their editions: the shipped ones, and those in a folder of the user's own."""

import os
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from hashlib import sha256
from pathlib import Path

from kentei.errors import KenteiError, Place, Problem, unknown
from kentei.load.document import parse_document
from kentei.load.nodes import Map, Scalar
from kentei.load.text import read_text
from kentei.resources import RULES
from kentei.wording import say, verbatim

MANIFEST = "pack.yaml"
COMMON = "common"
_NOT_RULES = frozenset({"examples", "editions"})


@dataclass(frozen=True)
class Edition:
    """A folder with a manifest. It is a whole pack, or what changes in the one that it amends."""

    id: str
    edition: str
    folder: Path
    amends: str
    in_force: str
    """The first day, as YYYY-MM-DD; empty if the source gives none."""

    @property
    def reference(self) -> str:
        return f"{self.id}@{self.edition}"


@dataclass(frozen=True)
class PackFiles:
    """All that the compiler reads, as text, so that a stored copy compiles the same way."""

    layers: tuple[str, ...]
    """The folder of each edition within `texts`, the oldest first."""
    texts: Mapping[str, str]
    """By `layer/file` or `common/file`."""
    paths: Mapping[str, str] = field(default_factory=dict)
    """What to call each file in an error."""


def digest_of(texts: Mapping[str, str]) -> str:
    digest = sha256()
    for name in sorted(texts):
        for part in (name.encode(), texts[name].encode()):
            digest.update(b"%d:%b" % (len(part), part))
    return f"sha256:{digest.hexdigest()}"


class Library:
    """`rules` is one pack's folder or a folder of packs. Its editions outrank the shipped ones."""

    def __init__(self, rules: str | os.PathLike[str] | None = None) -> None:
        self.folder = None if rules is None else Path(rules)
        self.own = [] if self.folder is None else list(_editions_under(self.folder))
        if self.folder is not None and not self.own:
            cause = say("input.no_packs", manifest=MANIFEST)
            raise KenteiError(Problem(cause, Place(str(self.folder)), say("input.check_path")))

    def editions(self, pack: str | None = None) -> list[Edition]:
        """Every edition, or those of one pack, each pack's oldest first."""
        folders = [path for path in sorted(RULES.iterdir()) if pack in (None, path.name)]
        shipped = [edition for folder in folders for edition in _editions_of(folder)]
        found = {each.reference: each for each in shipped + self.own if pack in (None, each.id)}
        return sorted(found.values(), key=lambda each: (each.id, each.in_force, bool(each.amends)))

    def find(self, reference: str, as_of: str | None = None, place: Place | None = None) -> Edition:
        """`pack@edition`, or for a bare `pack` the newest in force on `as_of`, own ones first."""
        pack, _, name = reference.partition("@")
        editions = self.editions(pack)
        if not editions:
            raise unknown("pack", pack, {each.id for each in self.editions()}, place)
        if name:
            named = [each for each in editions if each.edition == name]
            if not named:
                raise unknown("edition", reference, [each.reference for each in editions], place)
            return named[0]
        in_force = [each for each in editions if as_of is None or each.in_force <= as_of]
        if not in_force:
            cause = say("input.not_in_force", pack=pack, day=as_of, first=editions[0].in_force)
            raise KenteiError(Problem(cause, place or Place()))
        # Else a firm's rules would be passed over in silence for a later shipped edition.
        return ([each for each in in_force if each in self.own] or in_force)[-1]

    def lineage(self, edition: Edition) -> list[Edition]:
        """The edition, after those that it amends."""
        line = [edition]
        while line[0].amends:
            place = Place(str(line[0].folder / MANIFEST))
            earlier = self.find(line[0].amends, place=place)
            if earlier in line:
                cause = verbatim(f"{line[0].reference} amends itself, by way of `amends`")
                remedy = verbatim("Name an earlier edition, as in `amends: pack@edition`.")
                raise KenteiError(Problem(cause, place, remedy))
            line.insert(0, earlier)
        return line

    def files(self, edition: Edition) -> PackFiles:
        folders = {each.reference: each.folder for each in self.lineage(edition)}
        shared = [RULES / COMMON]
        if self.folder is not None:
            beside = (self.folder / MANIFEST).is_file()
            shared.append((self.folder.resolve().parent if beside else self.folder) / COMMON)
        paths = {
            f"{prefix}/{'/'.join(path.parts[len(folder.parts) :])}": path
            for prefix, folder in [*folders.items(), *((COMMON, folder) for folder in shared)]
            for path in _rule_files(folder)
        }
        return PackFiles(
            tuple(folders),
            {name: read_text(path) for name, path in paths.items()},
            {name: shown_path(path) for name, path in paths.items()},
        )


def shown_path(path: Path) -> str:
    return str(path).removeprefix(os.getcwd().rstrip(os.sep) + os.sep)  # noqa: PTH109


def _rule_files(folder: Path) -> Iterator[Path]:
    for parent, folders, names in os.walk(folder):
        folders[:] = sorted(name for name in folders if name not in _NOT_RULES and name[0] != ".")
        for name in sorted(names):
            if name.endswith((".yaml", ".csv")) and not name.startswith((".", "~")):
                yield Path(parent, name)


def _editions_under(folder: Path) -> Iterator[Edition]:
    if (folder / MANIFEST).is_file():
        yield from _editions_of(folder)
    elif folder.is_dir():
        for pack in sorted(folder.iterdir()):
            yield from _editions_of(pack)


def _editions_of(folder: Path) -> Iterator[Edition]:
    if not (folder / MANIFEST).is_file():
        return
    for path in [folder / MANIFEST, *sorted(folder.glob(f"editions/*/{MANIFEST}"))]:
        yield _edition(path, read_text(path))


@lru_cache(maxsize=64)
def _edition(path: Path, text: str) -> Edition:
    manifest = parse_document(text, shown_path(path))
    fields = manifest if isinstance(manifest, Map) else {}
    said = {str(key): str(value) for key, value in fields.items() if isinstance(value, Scalar)}
    if not said.get("id") or not said.get("edition"):
        cause = verbatim("a manifest needs an `id` and an `edition`")
        raise KenteiError(Problem(cause, manifest.place()))
    return Edition(
        said["id"], said["edition"], path.parent, said.get("amends", ""), said.get("in_force", "")
    )
