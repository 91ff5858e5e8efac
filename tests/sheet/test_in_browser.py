import re

import pytest

from browser import browser, page  # noqa: F401
from sheet_pages import example_sheet, toy_sheet

PRINTED_WIDTH = round(178 / 25.4 * 96)
STICKING_OUT = """[...document.querySelectorAll('math, table, figure > svg')].filter(each => {
    const room = each.closest('.working, td, th, body').getBoundingClientRect();
    return each.getBoundingClientRect().right > room.right + 1;
}).map(each => each.textContent)"""
DEAD_LINKS = """[...document.links].map(link => link.hash.slice(1))
    .filter(id => !document.getElementById(id))"""


@pytest.mark.parametrize(
    ("name", "lang"),
    [
        ("column-base.yaml", "en"),
        ("comm-tower.yaml", "en"),
        ("road-pole.yaml", "ja"),
        ("transmission-tower.yaml", "en"),
        ("wind-turbine.yaml", "en"),
    ],
)
def test_nothing_is_wider_than_a_printed_page_and_every_link_leads_somewhere(page, name, lang):  # noqa: F811
    page.set_viewport_size({"width": PRINTED_WIDTH, "height": 1000})
    page.emulate_media(media="print")
    page.set_content(example_sheet(name, lang))
    assert page.evaluate(STICKING_OUT) == []
    assert page.evaluate(DEAD_LINKS) == []


def test_markup_stays_text_and_the_file_prints_on_a4_without_the_network(page, tmp_path):  # noqa: F811
    hostile = (
        """</title></td><img src="x.png"><script>document.title = 'run'</script>&amp;{{ 7 }}"""
    )
    rules = """
    inputs:
      maker: {$, type: text, open: true}
    declarations:
      signed: {$}
    checks:
      known: {$, require: "maker != 'nobody'"}
    """
    inputs = {"maker": hostile, "signed": {"value": True, "evidence": hostile + "\u202e"}}
    path, requested = tmp_path / "sheet.html", []
    path.write_text(toy_sheet(rules, inputs, project=hostile, ids=[hostile]), encoding="utf-8")
    page.on("request", lambda request: requested.append(request.url))
    page.goto(path.as_uri())
    assert page.locator("img, script").count() == 0
    assert page.title() == f"Calculation sheet: {hostile}"
    assert page.inner_text("#project") == page.inner_text("h2 bdi") == hostile
    assert page.get_by_text(hostile + "\\u202e").count() == 1
    assert requested == [path.as_uri()]
    size = re.search(rb"/MediaBox \[0 0 (\S+) (\S+)\]", page.pdf(prefer_css_page_size=True))
    assert [float(each) / 72 * 25.4 for each in size.groups()] == pytest.approx([210, 297], abs=0.5)
