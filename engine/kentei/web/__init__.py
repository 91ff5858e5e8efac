"""The server behind `kentei serve`. The page itself is in reports/web/."""
