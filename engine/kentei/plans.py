"""Get the plan of a pack: from memory, from the cache, or by compiling it."""

import json
from threading import Lock

from kentei.errors import Place
from kentei.load.library import Library, PackFiles
from kentei.plan import cache
from kentei.plan.data import PlanData
from kentei.plan.plan import Plan

_REMEMBERED = 16
_plans: dict[str, Plan] = {}
_compiling = Lock()


def load_plan(
    reference: str,
    library: Library | None = None,
    as_of: str | None = None,
    place: Place | None = None,
) -> Plan:
    library = library or Library()
    return plan_of(library.files(library.find(reference, as_of, place)))


def plan_of(files: PackFiles) -> Plan:
    for plan in list(_plans.values()):
        if plan.files == files:
            return plan
    key = cache.cache_key(files)
    # Pint's registry is not safe to use from two threads.
    with _compiling:
        plan = Plan(cache.fetch(key) or _compiled(files, key), files)
    if len(_plans) >= _REMEMBERED:
        _plans.clear()
    _plans[key] = plan
    return plan


def _compiled(files: PackFiles, key: str) -> PlanData:
    # Imported late: SymPy, Pint and NetworkX take longer than a whole warm check.
    from kentei.compiler.pack import compile_pack

    body = json.dumps(compile_pack(files), separators=(",", ":")).encode()
    cache.store(key, body)
    data: PlanData = json.loads(body)
    return data
