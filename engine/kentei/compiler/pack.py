"""Compile a pack: every kind, with all faults reported together."""

from contextlib import suppress
from typing import Any

from kentei.compiler import expressions  # noqa: F401  (first, as the stages below call each other)
from kentei.compiler.citations import main_clause
from kentei.compiler.graph import order_steps
from kentei.compiler.plots import declared_plots, plots_for
from kentei.compiler.registry import known_units
from kentei.compiler.report import Abandoned, Report
from kentei.compiler.scope import PackState, Scope
from kentei.compiler.sources import Sources, is_true, text_of
from kentei.compiler.steps import compile_step
from kentei.errors import suggestion
from kentei.load.library import COMMON, PackFiles, digest_of
from kentei.load.nodes import Map, Scalar
from kentei.plan.data import Clause, KindData, Note, OrderKey, PlanData


def compile_pack(files: PackFiles) -> PlanData:
    report = Report()
    sources = Sources(files, report)
    manifest = sources.manifest
    for key in ("title", "standard", "kinds"):
        if not manifest.get(key):
            report.refuse(manifest["id"], f"the manifest lacks `{key}`")
    report.raise_problems()
    pack, groups, kinds = PackState(sources), {}, {}
    # Every file is read before any is compiled, as one may cite a note that another lists.
    for name in sources.kinds:
        with suppress(Abandoned):
            groups[name] = list(sources.groups_for(rule_files(sources, name)))
    plots = declared_plots(sources)
    for name, own in groups.items():
        with suppress(Abandoned):
            kinds[str(name)] = _kind(Scope(name, own, pack), name, sources.kinds[name], plots)
    clauses = {str(key): _clause(key, *said, report) for key, said in sources.clauses.items()}
    report.raise_problems()
    _refuse_unused(sources, pack)
    report.raise_problems()
    data = PlanData(
        id=str(manifest["id"]),
        edition=str(manifest["edition"]),
        digest=digest_of({name: files.texts[name] for name in sources.read}),
        title=text_of(manifest["title"]),
        standard=text_of(manifest["standard"]),
        chapters={str(key): text_of(title) for key, title in sources.chapters.items()},
        clauses=clauses,
        cited=[name for name in clauses if name in sources.cited],
        notes={str(key): _note(said) for key, said in sources.notes.items()},
        tables={table.id: table.data for table in pack.tables.values() if table},
        kinds=kinds,
        units=known_units().data,
        files=sorted(sources.read),
        places=list(pack.places),
    )
    if "status" in manifest:
        data["status"] = str(manifest["status"])
    if "status_note" in manifest:
        data["status_note"] = text_of(manifest["status_note"])
    return data


def rule_files(sources: Sources, name: Scalar, extending: tuple[str, ...] = ()) -> list[Scalar]:
    if name not in sources.kinds:
        raise sources.report.refuse(name, f"unknown kind `{name}`", suggestion(name, sources.kinds))
    if name in extending:
        raise sources.report.refuse(name, f"kind `{name}` extends itself")
    kind = sources.kinds[name]
    base = rule_files(sources, kind["extends"], (*extending, name)) if "extends" in kind else []
    return [*base, *kind["rules"]]


def _kind(scope: Scope, name: Scalar, said: dict[str, Any], plots: dict[Scalar, Map]) -> KindData:
    for rule in scope.rules.values():
        for step in rule.steps:
            with suppress(Abandoned), scope.report.citing(main_clause(rule.spec)):
                compile_step(scope, rule, step)
    if "title" not in said:
        raise scope.report.refuse(name, f"kind `{name}` lacks `title`")
    kind = KindData(
        title=text_of(said["title"]),
        order=order_steps(scope),
        steps=scope.steps,
        sets=scope.set_data,
        tables={name: table.id for name, table in scope.tables.items()},
        rank=[_order_key(scope, key) for key in said.get("rank", [])],
        summary=[_summary_value(scope, value) for value in said.get("summary", [])],
        plots=list(plots_for(scope, plots)),
    )
    if "help" in said:
        kind["help"] = text_of(said["help"])
    return kind


def _summary_value(scope: Scope, name: Scalar) -> str:
    single = [
        each
        for each, step in scope.steps.items()
        if step["role"] == "value" and not {"each", "key", "internal"} & set(step)
    ]
    if name not in single:
        raise scope.unknown(name, name, "single reported value", single)
    return str(name)


def _order_key(scope: Scope, said: Map) -> OrderKey:
    numbers = [
        name
        for name, step in scope.steps.items()
        if step["type"] in ("number", "integer") and "each" not in step
    ]
    if said["by"] not in numbers:
        raise scope.unknown(said["by"], said["by"], "number", numbers)
    unknown: Any = str(said.get("unknown", "undecided"))
    return OrderKey(by=str(said["by"]), descending=is_true(said.get("descending")), unknown=unknown)


def _clause(key: Scalar, said: Map, shared: bool, report: Report) -> Clause:
    treatment: Any = str(said["treatment"])
    clause = Clause(title=text_of(said["title"]), treatment=treatment, shared=shared)
    if "document" in said:
        clause["document"] = text_of(said["document"])
    elif treatment == "refers":
        report.refuse(key, f"clause {key} refers to another document", "Name it under `document`.")
    return clause


def _note(said: Map) -> Note:
    standing: Any = str(said["standing"])
    return Note(
        standing=standing, text=text_of(said["text"]), discrepancy=is_true(said.get("discrepancy"))
    )


def _refuse_unused(sources: Sources, pack: PackState) -> None:
    """What nothing uses has not been checked, and may be a rule that was meant to hold."""
    for name in sources.group_names(own_only=True):
        if name not in sources.groups:
            start = Scalar().at(sources.source(sources.files_of(name)[-1]), 1, 1)
            remedy = f"Name `{name}` under a kind's `rules` in pack.yaml, or delete it."
            sources.report.refuse(start, "no kind uses this file", remedy)
    newest = f"{sources.files.layers[-1]}/"
    for name, group in sources.groups.items():
        for entry in group.entries.values():
            own = entry.file.startswith(newest) and not name.startswith(f"{COMMON}/")
            if own and entry.section == "functions" and (name, entry.key) not in pack.called:
                sources.report.refuse(
                    entry.key, f"nothing calls `{entry.key}`", "Use or delete it."
                )
