"""How one server is set up."""

from dataclasses import dataclass

from kentei import limits
from kentei.api import RulesFolder
from kentei.wording import Language


@dataclass(frozen=True)
class Settings:
    host: str = "127.0.0.1"
    names: tuple[str, ...] = ()
    """Further host names that the server answers to."""
    rules: RulesFolder = None
    lang: Language = "en"
    submission_bytes: int = limits.FILE_BYTES
    upload_bytes: int = 64 * 2**20
    silence_seconds: float = 20
    """The longest pause within a body."""
    body_seconds: float = 300
