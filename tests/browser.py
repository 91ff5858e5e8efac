"""Fixtures for tests in a real browser. Import `browser` and `page` into the test module."""

import os
import shutil

import pytest

_NAMES = ("chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome")


def chromium():
    """Its path. Without one a test is skipped, unless KENTEI_CHROMIUM promised one."""
    chosen = os.environ.get("KENTEI_CHROMIUM")
    path = next(filter(None, map(shutil.which, [chosen] if chosen else _NAMES)), None)
    if path is None:
        stop = pytest.fail if chosen else pytest.skip
        stop("no Chromium: put it on PATH, or name it in KENTEI_CHROMIUM")
    return path


# For a module, as Playwright's event loop would get in the way of other modules' tests.
@pytest.fixture(scope="module")
def browser():
    path = chromium()
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        launched = playwright.chromium.launch(executable_path=path)
        yield launched
        launched.close()


@pytest.fixture
def page(browser):
    """A fresh page. An uncaught error in a script fails the test."""
    context, errors = browser.new_context(), []
    opened = context.new_page()
    opened.on("pageerror", lambda error: errors.append(error))
    yield opened
    context.close()
    assert errors == []
