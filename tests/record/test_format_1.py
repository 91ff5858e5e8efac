"""The files in format-1/ stand for users' records. Never write them again to make a test pass."""

import math
from pathlib import Path

import pytest

from kentei.api.records import verify
from kentei.load.shape import validator
from kentei.record.opening import open_record
from kentei.record.reopening import reopened

FOLDER = Path(__file__).parent / "format-1"
DIGESTS = {
    "submission.json": "56631d8e56bf88f5eb2f57b0a4be4d304a2db0fb9965d97717d69c4f706088b1",
    "table.json": "6f084b15e43666f9fdd41f64ac7eee60f7ae25ce0852d6c4caae0175f6e525cd",
}


@pytest.mark.parametrize("name", DIGESTS)
def test_a_record_of_format_1_still_verifies(name):
    found = verify(FOLDER / name)
    assert (found.problem, found.difference, found.same) == (None, None, True)
    assert found.digest == f"sha256:{DIGESTS[name]}"
    validator("record").validate(open_record(FOLDER / name).data)


@pytest.mark.parametrize("name", DIGESTS)
def test_and_can_still_be_worked_through(name):
    ratio = reopened(FOLDER / name).result().subject("M1").checks["strength"].ratio
    assert ratio == pytest.approx(1.5 * 150_000 / (math.pi * 5 * 100) / 235)
