"""Parse a pack's files, check their shape, and lay each edition over the one that it amends."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import Any

from kentei.compiler.report import Abandoned, Report
from kentei.errors import KenteiError, suggestion
from kentei.load.document import parse_document
from kentei.load.library import COMMON, MANIFEST, PackFiles
from kentei.load.nodes import Map, Scalar, Source
from kentei.load.shape import shape_problems
from kentei.wording import Text

SECTIONS = (
    "sets",
    "tables",
    "inputs",
    "functions",
    "values",
    "checks",
    "declarations",
    "constraints",
)
_NOT_GROUPS = ("pack", "clauses", "notes", "plots")
_EDITIONS_OWN = ("amends", "in_force")


@dataclass(frozen=True)
class Entry:
    """One named rule of a file. Its `spec` is None if it was refused."""

    section: str
    key: Scalar
    spec: Map | None
    group: str
    file: str


@dataclass
class Group:
    """A rule file, with the changes that later editions make to it."""

    entries: dict[str, Entry] = field(default_factory=dict)
    uses: list[Scalar] = field(default_factory=list)
    valid: list[Map] = field(default_factory=list)
    broken: bool = False


def text_of(said: Map) -> Text:
    return {"en": str(said["en"]).strip(), "ja": str(said.get("ja", said["en"])).strip()}


def listed(item: Any) -> list[Scalar]:
    """Where the schema allows one word or several."""
    return [] if item is None else item if isinstance(item, list) else [item]


def is_true(item: object) -> bool:
    return item == "true"


class Sources:
    def __init__(self, files: PackFiles, report: Report) -> None:
        self.files, self.report = files, report
        self.read: set[str] = set()
        self.cited: set[str] = set()
        self.manifest: dict[str, Any] = {}
        self.kinds: dict[Scalar, dict[str, Any]] = {}
        self.chapters: dict[str, Map] = {}
        self.clauses: dict[Scalar, tuple[Map, bool]] = {}
        self.notes: dict[Scalar, Map] = {}
        self.groups: dict[str, Group] = {}
        self._virtual_names = {self.shown(name): name for name in files.texts}
        for layer in files.layers:
            self._add_layer(layer)
        report.raise_problems()

    def shown(self, name: str) -> str:
        return self.files.paths.get(name, name)

    def name_of(self, source: Source) -> str:
        """A file's name within the pack, which does not depend on where the pack lies."""
        return self._virtual_names[source.name]

    def source(self, name: str) -> Source:
        self.read.add(name)
        return Source(self.shown(name), self.files.texts[name])

    def document(self, name: str, schema: str) -> tuple[Map | None, set[tuple[Any, ...]]]:
        """The file, and the (section, name) of each entry that is out of shape."""
        try:
            root = parse_document(self.source(name).text, self.shown(name))
        except KenteiError as error:
            for problem in error.problems:
                self.report.add(problem)
            return None, set()
        faulty = set()
        for path, problem in shape_problems(root, schema):
            self.report.add(problem)
            faulty.add(path[:2])
        usable = all(len(path) == 2 and path[0] in SECTIONS for path in faulty)
        return root if usable and isinstance(root, Map) else None, faulty

    def _add_layer(self, layer: str) -> None:
        manifest = self.document(f"{layer}/{MANIFEST}", "pack")[0] or Map()
        # House rules are no better confirmed than what they amend, unless they say so.
        own = (*_EDITIONS_OWN, "status_note") if "status" in manifest else _EDITIONS_OWN
        inherited = {key: said for key, said in self.manifest.items() if key not in own}
        self.manifest = inherited | manifest
        for name, kind in manifest.get("kinds", {}).items():
            before = self.kinds.get(name, {})
            rules = [*before.get("rules", []), *kind.get("rules", [])]
            self.kinds[name] = before | kind | {"rules": rules}
        for part in ("clauses", "notes"):
            if f"{layer}/{part}.yaml" in self.files.texts:
                root = self.document(f"{layer}/{part}.yaml", part)[0] or Map()
                self.chapters |= root.get("chapters", {})
                self._add_citable(root, shared=False, may_replace=True)

    def _add_citable(self, root: Map, shared: bool, may_replace: bool) -> None:
        clauses = {key: (clause, shared) for key, clause in root.get("clauses", {}).items()}
        lists: Any = ((self.clauses, clauses), (self.notes, root.get("notes", {})))
        for known, added in lists:
            for key, said in added.items():
                if key in known and not may_replace:
                    self.report.refuse(key, f"`{key}` is listed in another file too", "Rename it.")
                known[key] = said

    def group_names(self, own_only: bool = False) -> list[str]:
        names = [
            name if name.startswith(f"{COMMON}/") else name.partition("/")[2]
            for name in self.files.texts
            if name.endswith(".yaml") and not (own_only and name.startswith(f"{COMMON}/"))
        ]
        stems = dict.fromkeys(name.removesuffix(".yaml") for name in names)
        return [stem for stem in stems if stem not in _NOT_GROUPS]

    def files_of(self, group: str) -> list[str]:
        """A common file comes first, so that an edition can amend it for its own pack."""
        names = [f"{group}.yaml", *(f"{layer}/{group}.yaml" for layer in self.files.layers)]
        return [name for name in names if name in self.files.texts and group not in _NOT_GROUPS]

    def groups_for(self, names: Iterable[Scalar], seen: set[str] | None = None) -> Iterator[Group]:
        """The named files and those that they use, each once."""
        seen = set() if seen is None else seen
        for name in names:
            if name not in seen:
                seen.add(name)
                group = self._group(name)
                yield from self.groups_for(group.uses, seen)
                yield group

    def _group(self, name: Scalar) -> Group:
        if name not in self.groups:
            if not self.files_of(name):
                remedy = suggestion(name, self.group_names())
                raise self.report.refuse(name, f"there is no rule file `{name}.yaml`", remedy)
            self.groups[name] = group = Group()
            for index, file in enumerate(self.files_of(name)):
                self._amend(group, str(name), file, index > 0)
        if self.groups[name].broken:
            raise Abandoned
        return self.groups[name]

    def _amend(self, group: Group, name: str, file: str, amending: bool) -> None:
        root, faulty = self.document(file, "rules")
        if root is None:
            group.broken = True
            return
        self._add_citable(root, shared=file.startswith(f"{COMMON}/"), may_replace=amending)
        group.uses += root.get("uses", [])
        group.valid = root.get("valid", group.valid)
        for key in root.get("removes", []):
            if group.entries.pop(key, None) is None:
                cause = f"the earlier edition of this file has no `{key}` to remove"
                self.report.refuse(key, cause, suggestion(key, group.entries))
        for section in SECTIONS:
            for key, spec in root.get(section, {}).items():
                earlier = group.entries.get(key)
                if earlier and earlier.file == file:
                    cause = f"`{key}` is already defined at line {earlier.key.line}"
                    self.report.refuse(key, cause, "Rename or remove one of the two.")
                    continue
                usable = None if (section, key) in faulty else spec
                group.entries[key] = Entry(section, key, usable, name, file)
