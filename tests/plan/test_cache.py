import os
import subprocess
import sys

import kentei
from toy_pack import write_toy

SCRIPT = """
import sys, kentei
subjects = [{"id": "a", "kind": "thing", "inputs": {"load": "1 tf"}}]
verdict = kentei.check({"pack": "toy", "subjects": subjects}, rules=sys.argv[1]).verdict
print(verdict, *sorted({"sympy", "pint", "networkx", "jsonschema"} & set(sys.modules)))
"""
COLD = "pass jsonschema networkx pint sympy"


def test_a_warm_check_imports_no_compiler_and_a_bad_cache_only_costs_time(tmp_path):
    pack = write_toy(
        tmp_path / "toy", "inputs: {load: {$, unit: kN}}\nchecks: {c: {$, require: load <= 10 kN}}"
    )

    def run(cache):
        source = os.path.dirname(kentei.__path__[0])  # noqa: PTH120
        environment = os.environ | {"KENTEI_CACHE": str(cache), "PYTHONPATH": source}
        command = [sys.executable, "-c", SCRIPT, pack]
        return subprocess.check_output(command, env=environment, text=True).strip()

    assert run(tmp_path / "cache") == COLD
    assert run(tmp_path / "cache") == "pass"
    (plan,) = (tmp_path / "cache").iterdir()
    plan.write_bytes(plan.read_bytes().replace(b"10000.0", b"1000.0"))
    assert run(tmp_path / "cache") == COLD
    assert run(plan / "not a folder") == COLD
