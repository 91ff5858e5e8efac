from walkthrough import follow


def test_the_pages_commands_run(tmp_path, cli):
    assert "kentei verify members.json" in follow("record.md", tmp_path, cli)
