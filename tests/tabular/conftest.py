from toy_tables import check, toy_rules  # noqa: F401
