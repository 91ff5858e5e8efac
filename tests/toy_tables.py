"""A small pack for the tests of tables, and a way to check a table against it."""

import json

import pytest

from toy_pack import write_toy

RULES = """
inputs:
  span: {title: {en: Span, ja: 支間}, symbol: L, unit: m, range: "> 0"}
  slope: {title: {en: Slope, ja: 勾配（縦断）}, unit: percent, default: 1 %}
  model: {title: {en: Model, ja: 形式}, choices: [10-21, 8-10, 10-8, 12-8, S8]}
  steel_grade: {title: {en: Grade, ja: 鋼材の種類}, choices: {mild: {ja: 軟鋼}, high: {ja: 高張力鋼}}, default: mild}
  bar_count: {title: {en: Bars, ja: 本数}, type: integer}
  bar_spacing: {title: {en: Spacing, ja: 間隔}, unit: mm}
  bars:
    title: {en: Bars as drawn, ja: 配筋}
    type: notation
    forms: [{pattern: <bar_count>@<bar_spacing>}]
  parts:
    title: {en: Parts, ja: 区間}
    type: list
    least_items: 0
    items:
      length: {title: {en: Length, ja: 長さ}, unit: m}
declarations:
  painted: {title: {en: Painted, ja: 塗装}, clause: 1}
values:
  limit: {$, unit: m, overridable: true, formula: if steel_grade == 'mild' then 4 m else 8 m}
  rise: {$, unit: mm, formula: span * slope}
  model_read: {$, type: text, formula: model}
  bar_width: {$, unit: mm, formula: bar_count * bar_spacing}
  total: {$, unit: m, formula: sum(length over parts)}
  reach: {$, unit: m, over: parts, formula: running_sum(length over parts)}
checks:
  short: {$, require: span <= limit}
constraints:
  fits: {about: bar_spacing, require: bar_spacing <= span, otherwise: {en: it exceeds the span}}
"""  # noqa: E501


@pytest.fixture(scope="session")
def toy_rules(tmp_path_factory):
    return write_toy(tmp_path_factory.mktemp("rules") / "toy", RULES)


class Checked:
    def __init__(self, status, out, err):
        self.status, self.err = status, err
        self.result = json.loads(out) if out else {"subjects": [], "warnings": []}
        self.subjects = self.result["subjects"]
        self.warnings = " ".join(self.result["warnings"])

    def column(self, key):
        return [subject[key] for subject in self.subjects]

    def values(self, name):
        return [subject["values"].get(name, {}).get("value") for subject in self.subjects]


@pytest.fixture
def check(cli, tmp_path, toy_rules):
    """Checks a file, or the content of one. With the default slope, `rise` in mm is 10 spans."""

    def run(table, *options):
        if isinstance(table, str | bytes):
            content, table = table, tmp_path / "table.csv"
            table.write_bytes(content.encode() if isinstance(content, str) else content)
        toy = ("--rules", toy_rules, "--pack", "toy", "--format", "json")
        return Checked(*cli("check", table, *toy, "--set", "painted=yes", *options))

    return run
