"""Follow a docs page as its reader would, in a scratch folder that holds a copy of examples/.

- A fenced block after a line that ends in `some/file.ext`: is written to that file. If the
  block is a `diff`, its `-` lines are replaced in that file by its `+` lines.
- In a `console` block each `$ ` line is run: `kentei ...` (with an optional `> FILE`), `cp` or
  `rm`. It must exit with 0, or with the N of a closing `# exit status N`.
- The lines under a command must be what it prints, spacing and line breaks aside. `...` stands
  for any text, and a command with no lines under it may print anything.
"""

import re
import shlex
import shutil
from contextlib import chdir
from pathlib import Path

ROOT = Path(__file__).parent.parent
_BLOCK = re.compile(r"(?:`([\w./@-]+\.\w+)`:\n+)?^```(\w*)\n(.*?)^```$", re.M | re.S)
_STATUS = re.compile(r"# exit status (\d+)")


def follow(page, folder, cli):
    """`page` is a name under docs/ or a path, and `cli` the fixture. Returns the commands run."""
    shutil.copytree(ROOT / "examples", folder / "examples", dirs_exist_ok=True)
    text, commands = (ROOT / "docs" / page).read_text(encoding="utf-8"), []
    with chdir(folder):
        for name, language, body in _BLOCK.findall(text):
            if language == "console":
                for part in re.split(r"^\$ ", body.replace("\\\n", " "), flags=re.M)[1:]:
                    command, _, quoted = part.partition("\n")
                    _run(command, quoted, cli)
                    commands.append(command)
            elif name:
                _write(Path(name), _patched(Path(name), body) if language == "diff" else body)
    assert commands, f"{page} has no commands"
    return commands


def _write(path, text):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text, encoding="utf-8")


def _patched(path, diff):
    lines = diff.splitlines(keepends=True)
    old, new = (
        "".join(line[1:] or line for line in lines if not line.startswith(other)) for other in "+-"
    )
    text = path.read_text(encoding="utf-8")
    assert text.count(old) == 1, f"{path} does not have this exactly once:\n{old}"
    return text.replace(old, new)


def _run(command, quoted, cli):
    program, *arguments = shlex.split(command, comments=True)
    if program in ("cp", "rm"):
        return _manage_files(program, [Path(each) for each in arguments if each != "-r"])
    assert program == "kentei", f"cannot run: {command}"
    arguments, target = (
        (arguments[:-2], arguments[-1]) if arguments[-2:-1] == [">"] else (arguments, None)
    )
    status, output, errors = cli(*arguments)
    if target:
        _write(Path(target), output)
    shown = errors if target else output + errors
    wanted = int(found[1]) if (found := _STATUS.search(command)) else 0
    assert status == wanted, f"$ {command}\nexited with {status}:\n{shown}"
    assert not quoted.strip() or _quotes(quoted, shown), f"$ {command}\nprints instead:\n{shown}"


def _manage_files(program, paths):
    if program == "cp":
        (shutil.copytree if paths[0].is_dir() else shutil.copy)(*paths)
    else:
        for path in paths:
            (shutil.rmtree if path.is_dir() else Path.unlink)(path)


def _quotes(quoted, shown):
    quoted, shown = ("".join(text.replace("\\", "/").split()) for text in (quoted, shown))
    return re.fullmatch(".*".join(map(re.escape, quoted.split("..."))), shown) is not None
