"""A small pack and its record, and the edits that a forger would make to one."""

import json

from kentei.api.records import make_record
from kentei.load.library import digest_of
from kentei.record.canonical import digest_of_record
from toy_pack import write_toy

RULES = """
inputs:
  force: {$, unit: kN}
  width: {$, unit: mm, range: "> 0"}
  factor: {$, default: 1.25}
  painted: {$, type: boolean}
functions:
  square: {$, unit: mm^2, parameters: {side: mm}, formula: side^2}
values:
  area: {$, unit: mm^2, formula: square(width)}
  stress: {$, unit: N/mm^2, formula: factor * force / area}
checks:
  strength: {$, require: stress <= 200 N/mm^2}
  paint: {$, basis: declared, require: painted}
"""
SUBMISSION = {
    "pack": "toy",
    "project": "塔 1",
    "inputs": {"width": "2 cm"},
    "subjects": [
        {"id": "A", "kind": "thing", "inputs": {"force": "32 kN", "painted": "yes"}},
        {"id": "B", "kind": "thing", "inputs": {"force": "80 kN"}},
    ],
}
TABLE = """\
id,force [kN],painted,備考
A,32,yes,北側
B,80,yes,
C,,yes,
D,lots,yes,
"""


def toy_record(folder, **options):
    """As plain data."""
    rules = write_toy(folder / "toy", RULES)
    return json.loads(make_record(SUBMISSION, rules=rules, **options).to_bytes())


def toy_table_record(folder):
    rules, table = write_toy(folder / "toy", RULES), folder / "things.csv"
    table.write_text(TABLE, encoding="utf-8")
    made = make_record(table, pack="toy", inputs={"width": "2 cm"}, rules=rules)
    return json.loads(made.to_bytes())


def resealed(data):
    """With both digests worked out again."""
    data["pack"]["digest"] = digest_of(data["rules"]["texts"])
    return data | {"digest": digest_of_record(data)}


def saved(folder, data):
    path = folder / "record.json"
    path.write_text(json.dumps(data), encoding="utf-8")
    return path
