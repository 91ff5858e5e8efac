from walkthrough import follow


def test_the_audit_goes_as_the_page_says(tmp_path, cli):
    follow("auditing.md", tmp_path, cli)
    assert "<h1>" in (tmp_path / "coverage.html").read_text(encoding="utf-8")
