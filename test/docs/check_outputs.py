"""Checks the output that README.md and docs/*.md show for the rewriter.

Such a block follows a comment with the command, whose input is the C++ block before it:

    <!-- astream-rewrite count.cpp --explain -->

Usage: check_outputs.py SOURCE_ROOT REWRITER [--update]
"""

import difflib
import re
import subprocess
import sys
import tempfile
from pathlib import Path

SOURCE = re.compile(r"^```cpp\n(.*?)^```", re.MULTILINE | re.DOTALL)
SHOWN = re.compile(r"^<!-- astream-rewrite ([^\n]*) -->\n```\w+\n(.*?)^```",
                   re.MULTILINE | re.DOTALL)


def rewrite(rewriter, arguments, source):
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, arguments[0]).write_text(source, encoding="utf-8")
        return subprocess.run([rewriter, *arguments], cwd=folder, check=True, text=True,
                              stdout=subprocess.PIPE).stdout


def main():
    root, rewriter = (Path(argument).resolve() for argument in sys.argv[1:3])
    checked, stale = 0, 0
    for page in [root / "README.md", *sorted(root.glob("docs/*.md"))]:
        old = new = page.read_text(encoding="utf-8")
        for shown in reversed(list(SHOWN.finditer(old))):
            source = SOURCE.findall(old, 0, shown.start())[-1]
            output = rewrite(rewriter, shown[1].split(), source)
            new = new[:shown.start(2)] + output + new[shown.end(2):]
            checked += 1
        if "--update" in sys.argv:
            page.write_text(new, encoding="utf-8")
        elif new != old:
            stale += 1
            sys.stdout.writelines(difflib.unified_diff(
                old.splitlines(True), new.splitlines(True), page.name, "the rewriter's output"))
    print(f"{checked} outputs checked; {stale} pages need --update")
    return 0 if checked and not stale else 1


if __name__ == "__main__":
    sys.exit(main())
