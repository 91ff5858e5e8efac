"""Get the plan of a pack: from memory, from the cache, or by compiling it."""

import json

from kentei.errors import Place
from kentei.load.library import Library, PackFiles
from kentei.plan import cache
from kentei.plan.plan import Plan

_REMEMBERED = 16
_plans: dict[str, Plan] = {}


def load_plan(
    reference: str,
    library: Library | None = None,
    as_of: str | None = None,
    place: Place | None = None,
) -> Plan:
    library = library or Library()
    return plan_of(library.files(library.find(reference, as_of, place)))


def plan_of(files: PackFiles) -> Plan:
    key = cache.cache_key(files)
    if (plan := _plans.get(key)) is None:
        data = cache.fetch(key)
        if data is None:
            # Imported late: SymPy, Pint and NetworkX take longer than a whole warm check.
            from kentei.compiler.pack import compile_pack

            body = json.dumps(compile_pack(files), separators=(",", ":")).encode()
            cache.store(key, body)
            data = json.loads(body)
        if len(_plans) >= _REMEMBERED:
            _plans.clear()
        plan = _plans[key] = Plan(data, files)
    return plan
