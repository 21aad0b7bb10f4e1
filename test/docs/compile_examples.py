"""Compiles every ```cpp block of README.md and docs/*.md, each on its own, as C++20.

A block after a `<!-- file: ... -->` comment is part of a project, which test_tutorial.py builds.

Usage: compile_examples.py SOURCE_ROOT COMPILER [FLAG...]
"""

import os
import re
import subprocess
import sys
import tempfile
import textwrap
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

BLOCK = re.compile(r"^[ \t]*```cpp[ \t]*\n(.*?)^[ \t]*```", re.MULTILINE | re.DOTALL)


def examples(root):
    """Yields each block, behind a #line that sends diagnostics to its page."""
    for page in [*root.glob("README.md"), *sorted(root.glob("docs/*.md"))]:
        text = page.read_text(encoding="utf-8")
        for block in BLOCK.finditer(text):
            if re.search(r"<!-- file: \S+ -->\n\Z", text[:block.start()]):
                continue
            line = text.count("\n", 0, block.start(1)) + 1
            yield f'#line {line} "{page.relative_to(root)}"\n{textwrap.dedent(block[1])}'


def compiles(command, code):
    with tempfile.TemporaryDirectory() as folder:
        source = Path(folder, "example.cpp")
        source.write_text(code, encoding="utf-8")
        # An unlowered function fails only in code generation, so -fsyntax-only would miss it.
        result = subprocess.run(
            [*command, "-std=c++20", "-c", source, "-o", source.with_suffix(".o")],
            capture_output=True, text=True)
    if result.returncode != 0:
        print(f"{code.splitlines()[0]}\n{result.stderr}")
    return result.returncode == 0


def main():
    root, *command = sys.argv[1:]
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        results = list(pool.map(lambda code: compiles(command, code), examples(Path(root))))
    print(f"{sum(results)} of {len(results)} examples compile")
    return 0 if results and all(results) else 1


if __name__ == "__main__":
    sys.exit(main())
