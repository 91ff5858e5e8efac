import os
import tempfile

import pytest
from hypothesis import HealthCheck, settings

from kentei.cli import main

# Set before collection, which already compiles packs. Workers and subprocesses inherit it.
if "KENTEI_TEST_CACHE" not in os.environ:
    _cache = tempfile.TemporaryDirectory(prefix="kentei-tests-", ignore_cleanup_errors=True)
    os.environ["KENTEI_TEST_CACHE"] = _cache.name
os.environ["KENTEI_CACHE"] = os.environ["KENTEI_TEST_CACHE"]
os.environ["KENTEI_DEBUG"] = "1"

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=40,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


@pytest.fixture
def cli(capsys, monkeypatch):
    """Run the command; returns its exit status, standard output and standard error."""
    monkeypatch.setenv("COLUMNS", "120")

    def run(*arguments):
        try:
            status = main([str(argument) for argument in arguments])
        except SystemExit as stop:
            status = stop.code
        return status, *capsys.readouterr()

    return run
