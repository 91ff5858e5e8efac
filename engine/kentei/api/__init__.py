"""The functions behind the names that `kentei` exports."""

import os

RulesFolder = str | os.PathLike[str] | None
"""One pack's folder or a folder of packs, to be used before the shipped ones."""
