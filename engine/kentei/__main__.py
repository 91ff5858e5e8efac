from kentei.cli import start

raise SystemExit(start())
