"""A server of the test's own on 127.0.0.1, and a pack small enough to work by hand."""

import threading
from contextlib import ExitStack, contextmanager

import httpx
import pytest

from kentei.web.server import address_of, listen, server_of
from kentei.web.settings import Settings
from toy_pack import write_toy

PATIENCE = 120

# stress = factor * load / width², against 100 N/mm². 90 kN on a 30 mm square is at the limit.
POST = """
    inputs:
      load: {title: {en: Load, ja: 荷重}, unit: kN, range: ">= 0"}
      width: {title: {en: Width}, symbol: b, unit: mm, range: "> 0"}
      factor: {title: {en: Factor}, default: 1}
      braced: {title: {en: Braced}, type: boolean}
      spacing: {title: {en: Spacing}, unit: m}
      free_length: {title: {en: Free length}, unit: m}
      hole: {title: {en: Hole}, unit: mm}
      pieces:
        title: {en: Pieces}
        type: list
        least_items: 0
        items:
          length: {title: {en: Length}, unit: m}
          weight: {title: {en: Weight}, unit: kN}
    values:
      area: {title: {en: Area}, clause: 1, unit: mm^2, overridable: true, formula: width^2}
      stress: {title: {en: Stress}, clause: 1, unit: N/mm^2, formula: factor * load / area}
    checks:
      strength: {title: {en: Strength}, clause: 1, require: stress <= 100 N/mm^2}
      stability:
        title: {en: Stability}
        clause: 1
        cases:
          - {when: braced, require: spacing <= 2 m}
          - {require: free_length <= 4 m}
      carriage:
        title: {en: Carriage}
        clause: 1
        applies: given(pieces)
        require: sum(length over pieces) <= 10 m and sum(weight over pieces) <= 50 kN
    constraints:
      hole_fits: {about: hole, require: hole < width, otherwise: {en: it must be under the width}}
"""


@contextmanager
def _served(port=0, **settings):
    server = server_of(Settings(**settings))
    with listen("127.0.0.1", port) as listener:
        thread = threading.Thread(target=server.run, args=[[listener]], daemon=True)
        address = address_of(listener)
        thread.start()
        try:
            with httpx.Client(base_url=address, timeout=PATIENCE, trust_env=False) as client:
                yield client
        finally:
            server.should_exit = True
            thread.join(PATIENCE)


@pytest.fixture
def serve():
    """Start a server with these settings; returns a client of it."""
    with ExitStack() as stack:
        yield lambda **settings: stack.enter_context(_served(**settings))


@pytest.fixture
def own_rules(tmp_path):
    """A folder of packs that a test may edit."""
    return write_toy(tmp_path / "rules" / "toy", POST).parent


@pytest.fixture(scope="session")
def client(tmp_path_factory):
    with _served(rules=write_toy(tmp_path_factory.mktemp("rules") / "toy", POST)) as served:
        yield served
