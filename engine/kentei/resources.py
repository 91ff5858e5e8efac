"""Where the shipped data lies: inside the package once installed, beside it in a checkout."""

from pathlib import Path

PACKAGE = Path(__file__).parent
_ROOT = PACKAGE if (PACKAGE / "schemas").is_dir() else PACKAGE.parent.parent

EXAMPLES = _ROOT / "examples"
REPORTS = _ROOT / "reports"
RULES = _ROOT / "rules"
SCHEMAS = _ROOT / "schemas"
UNITS = _ROOT / "units"
