import pytest

from walkthrough import follow

PAGE = """
Save this as `own/pack.yaml`:

```yaml
format: 1
id: own
edition: one
amends: comm-tower
```

Then change `own/pack.yaml`:

```diff
 id: own
-edition: one
+edition: two
```

```console
$ cp -r own copy
$ rm -r own
$ kentei lint copy
own@two...
$ kentei show no-such-pack  # exit status 2
```
"""


def followed(text, folder, cli):
    (folder / "page.md").write_text(text, encoding="utf-8")
    return follow(folder / "page.md", folder, cli)


def test_a_true_page_is_followed_to_its_end(tmp_path, cli):
    assert len(followed(PAGE, tmp_path, cli)) == 4


@pytest.mark.parametrize(
    ("true", "false"),
    [("own@two...", "own@one..."), ("own@two...", "own@"), ("status 2", "status 1")],
)
def test_a_page_that_misquotes_fails(tmp_path, cli, true, false):
    with pytest.raises(AssertionError, match=r"\$ kentei"):
        followed(PAGE.replace(true, false), tmp_path, cli)
