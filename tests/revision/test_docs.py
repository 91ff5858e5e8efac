from walkthrough import follow


def test_a_maintainer_can_follow_the_page(tmp_path, cli):
    commands = follow("revising.md", tmp_path, cli)
    assert {each.split()[1] for each in commands} >= {"lint", "test", "diff", "impact"}
