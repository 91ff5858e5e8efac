"""Keep compiled plans on disk as JSON. A missing, damaged or read-only cache only costs time."""

import json
import os
import sys
from contextlib import suppress
from functools import cache
from hashlib import sha256
from pathlib import Path

from kentei.load.library import PackFiles, digest_of
from kentei.plan.data import PlanData
from kentei.resources import PACKAGE, SCHEMAS, UNITS

_KEPT = 64
_COMPILER = ("compiler", "load", "plan", "quantity")


def cache_key(files: PackFiles) -> str:
    text = f"{_engine_digest()} {files.layers} {digest_of(files.texts)}"
    return sha256(text.encode()).hexdigest()


def fetch(key: str) -> PlanData | None:
    with suppress(OSError, ValueError, RuntimeError):
        seal, _, body = (_folder() / f"{key}.plan").read_bytes().partition(b"\n")
        if seal == _seal(key, body):
            data: PlanData = json.loads(body)
            return data
    return None


def store(key: str, body: bytes) -> None:
    with suppress(OSError, RuntimeError):
        folder = _folder()
        folder.mkdir(parents=True, exist_ok=True)
        partial = folder / f"{key}.{os.getpid()}.plan"
        partial.write_bytes(_seal(key, body) + b"\n" + body)
        partial.replace(folder / f"{key}.plan")
        for stale in sorted(folder.glob("*.plan"), key=lambda path: path.stat().st_mtime)[:-_KEPT]:
            stale.unlink()


def _seal(key: str, body: bytes) -> bytes:
    return sha256(key.encode() + body).hexdigest().encode()


def _folder() -> Path:
    if chosen := os.environ.get("KENTEI_CACHE"):
        return Path(chosen)
    base = os.environ.get("LOCALAPPDATA" if sys.platform == "win32" else "XDG_CACHE_HOME")
    return (Path(base) if base else Path.home() / ".cache") / "kentei"


@cache
def _engine_digest() -> str:
    digest = sha256((PACKAGE / "limits.py").read_bytes())
    for folder in (*(PACKAGE / name for name in _COMPILER), SCHEMAS, UNITS):
        for path in sorted(folder.glob("*.*")):
            digest.update(path.read_bytes())
    return digest.hexdigest()
