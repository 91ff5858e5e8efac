"""The packs on offer. A fault in one of them leaves the others in use."""

from pathlib import Path
from typing import Any

from kentei.api import RulesFolder
from kentei.errors import KenteiError, Place
from kentei.load.library import MANIFEST, Edition, Library
from kentei.plan.plan import Plan
from kentei.plans import plan_of
from kentei.results.caveats import warnings_of
from kentei.wording import Language


class Shelf(Library):
    def __init__(self, rules: RulesFolder) -> None:
        self.unread: dict[str, KenteiError] = {}
        """By the name of its folder, each pack whose manifest cannot be read."""
        try:
            super().__init__(rules)
        except KenteiError:
            if rules is None or not (folders := _pack_folders(Path(rules))):
                raise
            self.folder, self.own = Path(rules), []
            for folder in folders:
                try:
                    self.own += Library(folder).own
                except KenteiError as error:
                    self.unread[folder.resolve().name] = error

    def find(self, reference: str, as_of: str | None = None, place: Place | None = None) -> Edition:
        # Never a shipped pack in place of the user's broken one.
        if error := self.unread.get(reference.partition("@")[0]):
            raise error
        return super().find(reference, as_of, place)

    def plan(self, reference: str) -> Plan:
        return plan_of(self.files(self.find(reference, place=Place(field="pack"))))

    def listing(self, lang: Language) -> dict[str, Any]:
        """Each pack's newest edition first."""
        packs, faults = [], dict(self.unread)
        newest_first = reversed(self.editions())
        editions = sorted(newest_first, key=lambda edition: edition.id)
        for edition in (each for each in editions if each.id not in self.unread):
            try:
                packs.append(pack_view(self.plan(edition.reference), lang))
            except KenteiError as error:
                faults[edition.reference] = error
        broken = [{"name": name, "text": error.describe(lang)} for name, error in faults.items()]
        return {"packs": packs, "broken": broken}


def _pack_folders(folder: Path) -> list[Path]:
    if (folder / MANIFEST).is_file():
        return [folder]
    return sorted(manifest.parent for manifest in folder.glob(f"*/{MANIFEST}"))


def pack_view(plan: Plan, lang: Language) -> dict[str, Any]:
    return {
        "reference": plan.reference,
        "id": plan.data["id"],
        "edition": plan.data["edition"],
        "title": plan.data["title"][lang],
        "standard": plan.data["standard"][lang],
        "warnings": warnings_of(plan, (), lang),
        "kinds": {name: kind.data["title"][lang] for name, kind in plan.kinds.items()},
    }
