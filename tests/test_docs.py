import re
import runpy
import shlex
import shutil
from pathlib import Path

import pytest

import kentei

ROOT = Path(__file__).parents[1]
README = (ROOT / "README.md").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    "page",
    [ROOT / "README.md", *sorted(ROOT.glob("docs/**/*.md"))],
    ids=lambda page: str(page.relative_to(ROOT)),
)
def test_every_link_leads_somewhere(page):
    for target, anchor in re.findall(
        r"\]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text(encoding="utf-8")
    ):
        path = page.parent / target if target else page
        assert path.exists(), target
        if anchor:
            headings = re.findall(r"^#+ (.*)", path.read_text(encoding="utf-8"), re.MULTILINE)
            assert anchor in [
                re.sub(r"[^\w -]", "", each).lower().replace(" ", "-") for each in headings
            ]


def test_the_tables_of_inputs_are_those_of_the_rules():
    for path, text in runpy.run_path(ROOT / "docs" / "packs_reference.py")["pages"]().items():
        assert path.read_text(encoding="utf-8") == text, "run python docs/packs_reference.py"


def test_the_readme_prints_what_it_shows(cli):
    shown = re.search(r"```\n(D3.*?)```", README, re.DOTALL)[1]
    assert shown in cli("check", ROOT / "examples" / "comm-tower-members.yaml")[1]


def test_the_readmes_next_steps_run(cli, tmp_path, monkeypatch):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    commands = re.findall(r"\| `kentei ((?!serve).*)` \|", README)
    assert commands
    for command in commands:
        status, _, err = cli(*shlex.split(command))
        assert status != 2, f"{command}: {err}"


def test_the_api_page_names_every_export_and_its_example_runs(tmp_path):
    page = (ROOT / "docs" / "python.md").read_text(encoding="utf-8")
    assert [name for name in kentei.__all__[1:] if f"`{name}" not in page] == []
    assert all(callable(getattr(kentei, name)) for name in kentei.__all__[1:])
    script = tmp_path / "example.py"
    script.write_text(re.search(r"```python\n(.*?)```", page, re.DOTALL)[1], encoding="utf-8")
    assert runpy.run_path(script)["result"].verdict == "pass"
