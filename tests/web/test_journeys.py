"""The page in Chromium, as an engineer, a reviewer and a maintainer use it."""

import re

import pytest
from playwright.sync_api import expect

import kentei
from browser import browser, page  # noqa: F401
from kentei.resources import EXAMPLES

PATIENCE = 120_000
HOSTILE = "<img src=x onerror=alert(1)>"
expect.set_options(timeout=PATIENCE)


@pytest.fixture
def tab(page, client):  # noqa: F811
    """A breach of the page's own security policy fails the test."""
    breaches = []
    page.on("console", lambda said: "Content Security" in said.text and breaches.append(said.text))
    page.set_default_timeout(PATIENCE)
    page.goto(str(client.base_url))
    yield page
    assert breaches == []


def press(tab, name):
    tab.get_by_role("button", name=name, exact=True).click()


def field(tab, name):
    return tab.get_by_role("textbox", name=name, exact=True)


def shows(tab, check, text):
    """Once the answer to the latest change is in."""
    expect(tab.locator(f"[data-state=current] [data-check={check}] .row")).to_have_text(
        re.compile(text)
    )


def begin(tab, load="45"):
    press(tab, "Thing")
    field(tab, "Load").fill(load)
    field(tab, "Width").fill("30")


def saved(tab, name, folder):
    with tab.expect_download() as started:
        press(tab, name)
    started.value.save_as(path := folder / started.value.suggested_filename)
    return path


def choose(tab, name, path):
    with tab.expect_file_chooser() as chooser:
        press(tab, name)
    chooser.value.set_files(path)


def test_an_engineer_checks_mends_and_hands_in_a_project(tab, tmp_path, own_rules):
    begin(tab, "180")
    shows(tab, "strength", r"^Fail.*2\.00$")
    expect(tab.locator(".next")).to_contain_text("Braced")
    tab.get_by_role("radio", name="Yes").check()
    expect(field(tab, "Free length")).to_be_hidden()
    field(tab, "Spacing").fill("150")
    tab.get_by_label("Unit of Spacing").select_option("cm")
    shows(tab, "stability", r"^Pass.*0\.75$")

    field(tab, "Factor").fill("one")
    expect(tab.locator("[data-name=factor] .problem")).to_contain_text("not a number")
    shows(tab, "strength", "^On hold")
    shows(tab, "stability", "^Pass")
    field(tab, "Factor").fill("")

    press(tab, "What would pass?")
    tab.get_by_label("Input to vary").select_option("load")
    press(tab, "Use 90 kN")
    shows(tab, "strength", r"^Pass.*1\.00$")
    tab.locator("[data-check=strength] .row").click()
    expect(tab.get_by_role("dialog").locator("mfrac").last).to_contain_text("900")
    press(tab, "Close")

    press(tab, "Duplicate")
    field(tab, "ID").fill(HOSTILE)
    field(tab, "Load").fill("99")
    field(tab, "Project").fill("Depot")
    tab.reload()
    shows(tab, "strength", r"^Fail.*1\.10$")
    subjects = tab.get_by_role("navigation", name="Subjects").get_by_role("listitem")
    expect(subjects).to_have_text(["No.1PassThing", f"{HOSTILE}FailThing"])

    inputs = saved(tab, "Inputs", tmp_path)
    record = kentei.make_record(inputs, rules=own_rules)
    assert (inputs.name, record.data["verdict"]) == ("Depot.yaml", "fail")
    assert saved(tab, "Audit record", tmp_path).read_bytes() == record.to_bytes()
    assert record.digest in saved(tab, "Calculation sheet", tmp_path).read_text("utf-8")
    press(tab, "Remove")
    expect(subjects).to_have_count(1)
    press(tab, "Undo")
    expect(subjects).to_have_count(2)
    press(tab, "New")
    choose(tab, "Open…", inputs)
    expect(subjects).to_have_text(["No.1PassThing", f"{HOSTILE}FailThing"])


def test_an_engineer_pastes_a_list_and_shares_an_input(tab):
    begin(tab)
    press(tab, "Add a row")
    tab.get_by_label("Unit of Length").select_option("cm")
    field(tab, "Length 1").focus()
    tab.context.grant_permissions(["clipboard-write"])
    tab.evaluate("text => navigator.clipboard.writeText(text)", "400\t1\r\n500\t2\r\n")
    tab.keyboard.press("ControlOrMeta+V")
    shows(tab, "carriage", r"^Pass.*0\.90$")
    field(tab, "Weight 2").fill("2 m")
    expect(tab.locator("[data-name=pieces] .problem")).to_contain_text("Weight 2")
    press(tab, "Remove row 2")
    shows(tab, "carriage", r"^Pass.*0\.40$")

    press(tab, "More: Load")
    tab.get_by_role("checkbox", name="shared value").click()
    press(tab, "Add a subject")
    field(tab, "Width").fill("60")
    field(tab, "Load").fill("180")
    shows(tab, "strength", r"^Pass.*0\.50$")
    tab.get_by_role("button", name="No.1").click()
    shows(tab, "strength", r"^Fail.*2\.00$")


def test_a_verdict_is_never_shown_for_inputs_that_have_changed(tab):
    begin(tab)
    shows(tab, "strength", "^Pass")
    held = []
    tab.route("**/page/live?*", lambda route: held.append(route) or tab.evaluate("held += 1"))
    tab.evaluate("window.held = 0")
    field(tab, "Load").fill("9")
    tab.wait_for_function("() => held === 1")
    field(tab, "Load").fill("900")
    held[0].continue_()
    tab.wait_for_function("() => held === 2")
    # The answer for 9 kN has come and gone; the one for 900 kN has not.
    expect(tab.locator("[data-state=stale]")).to_contain_text("0.50")
    expect(tab.locator(".chip:visible")).to_have_count(0)
    held[1].abort()
    expect(tab.get_by_role("alert")).to_contain_text("not answering")
    expect(tab.locator(".chip")).to_have_count(0)
    tab.unroute("**/page/live?*")
    tab.evaluate("dispatchEvent(new Event('focus'))")
    shows(tab, "strength", r"^Fail.*10\.00$")


def test_a_keyboard_is_enough(tab):
    def tab_to(target, key="Tab"):
        expect(target).to_be_visible()
        for _ in range(100):
            if target.evaluate("node => node === document.activeElement"):
                return
            tab.keyboard.press(key)
        pytest.fail("the keyboard never reached it")

    tab_to(tab.get_by_role("button", name="Thing"))
    tab.keyboard.press("Enter")
    shows(tab, "strength", "^Incomplete")
    tab_to(field(tab, "Load"))
    tab.keyboard.type("180\n30\n\n")
    tab.keyboard.press("ArrowLeft")
    expect(tab.get_by_role("radio", name="No", exact=True)).to_be_checked()
    expect(tab.locator(".next")).to_contain_text("Free length")
    tab_to(tab.locator(".next button"))
    tab.keyboard.press("Enter")
    tab.keyboard.type("1")
    shows(tab, "stability", r"^Pass.*0\.25$")
    tab_to(strength := tab.locator("[data-check=strength] .row"))
    tab.keyboard.press("Enter")
    expect(tab.get_by_role("dialog", name="Strength")).to_contain_text("2.00")
    tab.keyboard.press("Escape")
    expect(strength).to_be_focused()
    tab.keyboard.press("Tab")
    tab.keyboard.press("Enter")
    tab_to(tab.get_by_label("Input to vary"))
    tab.keyboard.press("ArrowDown")
    tab_to(tab.get_by_role("button", name="Use 90 kN"))
    tab.keyboard.press("Enter")
    shows(tab, "strength", r"^Pass.*1\.00$")
    expect(field(tab, "Load")).to_be_focused()


def test_an_engineer_sorts_and_filters_a_table(tab, tmp_path):
    # A 100 mm square carries 1,000 kN, so the last 1,000 rows fail.
    rows = "".join(
        f"P{n},{n / 2},100,yes,0.1,{HOSTILE if n == 7 else ''}\n" for n in range(1, 3001)
    )
    (path := tmp_path / "posts.csv").write_text(
        f"id,load [kN],width [mm],braced,spacing [m],site\n{rows}"
    )
    tab.get_by_role("link", name="Upload").click()
    choose(tab, "Choose a file…", path)
    expect(tab.get_by_role("alert")).to_contain_text("Choose the standard")
    tab.get_by_label("Standard").select_option("toy@one")
    shown = tab.locator("tbody tr[id]")
    expect(tab.get_by_role("region", name="Results")).to_contain_text("Fail 1,000 · Pass 2,000")
    assert shown.count() < 100
    press(tab, "Verdict, largest ratio")
    expect(shown.first).to_contain_text("P3000Fail1.50")
    tab.get_by_label("Verdict", exact=True).select_option(label="Pass")
    expect(shown.first).to_contain_text("P2000Pass1.00")
    tab.get_by_label("Search").fill("ＩＭＧ")
    expect(shown).to_have_text([re.compile(f"^P7.*{re.escape(HOSTILE)}")])
    tab.get_by_label("Search").fill("")
    tab.get_by_label("Verdict", exact=True).select_option(label="Any")
    press(tab, "ID")
    tab.get_by_role("grid").press("End")
    expect(shown.last).to_be_in_viewport()
    tab.keyboard.press("Enter")
    expect(tab.get_by_role("dialog", name="P3000")).to_contain_text("1.50")
    press(tab, "Close")
    assert len(saved(tab, "CSV", tmp_path).read_text("utf-8").splitlines()) == 3001

    press(tab, "Give an input to every row")
    tab.get_by_label("Input for every row").select_option("factor")
    field(tab, "Its value, with its unit").fill("4000")
    expect(shown).to_have_count(0)
    press(tab, "Check again")
    shown.first.click()
    press(tab, "Open in the form")
    shows(tab, "strength", r"^Fail.*2\.00$")


def test_a_reviewer_follows_a_clause_to_its_example(tab):
    tab.get_by_role("link", name="Browse").click()
    tab.locator("a[href$='/road-pole@2010-12']").click()
    article = tab.get_by_role("article")
    expect(article).to_contain_text("Coverage")
    tab.get_by_label("Search").fill("残存板厚の判定")
    tab.locator(".clauses a[data-key='1.1']").click()
    rule = article.locator("[data-rule=wall_suffices]").first
    expect(rule.locator("math").first).to_be_visible()
    rule.get_by_role("link", name=re.compile("^Limit thickness")).first.click()
    expect(article.locator("[data-rule]").first).to_have_attribute("data-rule", "limit_thickness")
    article.locator(".example summary").first.click()
    press(tab, "Open in the form")
    expect(tab.locator("[data-state=current] .summary")).to_contain_text("Limit thickness")


def test_a_maintainer_breaks_mends_and_compares_an_edition(tab, serve, own_rules):
    edition = own_rules / "toy" / "editions" / "two"
    edition.mkdir(parents=True)
    manifest = "{format: 1, id: toy, edition: two, amends: toy@one, in_force: 2030-01-01}"
    (edition / "pack.yaml").write_text(manifest)

    def limit(text):
        rule = f"strength: {{title: {{en: '{HOSTILE}'}}, clause: 1, require: stress <= {text}}}"
        (edition / "rules.yaml").write_text(f"checks:\n  {rule}\n")
        tab.reload()

    tab.goto(str(serve(rules=own_rules).base_url))
    limit("40 kN")
    expect(tab.locator(".notice")).to_contain_text(re.compile(r"toy@two.*rules\.yaml:2", re.S))
    begin(tab)
    shows(tab, "strength", r"^Pass.*0\.50$")
    limit("40 N/mm^2")
    tab.get_by_label("Edition").select_option("toy@two")
    shows(tab, "strength", rf"^Fail{re.escape(HOSTILE)}.*1\.25$")
    tab.get_by_role("link", name="Browse").click()
    tab.locator("a[href$='/toy@two']").click()
    tab.get_by_role("link", name="Changes since").click()
    expect(tab.locator("[data-change=strength] del")).to_contain_text("100 N/mm^2")
    expect(tab.locator("[data-change=strength] ins")).to_contain_text("40 N/mm^2")


def test_the_page_speaks_japanese_and_fits_a_phone(tab):
    tab.set_viewport_size({"width": 360, "height": 740})
    press(tab, "日本語")
    choose(tab, "開く…", EXAMPLES / "transmission-tower.yaml")
    tab.locator("[data-state=current]").get_by_role("button", name="T02").click()
    expect(tab.locator("[data-state=current] .peek")).to_contain_text("T02 適合")
    assert tab.evaluate("document.documentElement.scrollWidth") == 360
    press(tab, "例題…")
    press(tab, "Made-up 66 kV line")
    expect(tab.locator("[data-state=current] .peek")).to_contain_text("T01 適合")
    tab.reload()
    expect(tab.locator("html")).to_have_attribute("lang", "ja")
