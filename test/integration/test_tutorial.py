"""Follows docs/tutorial.md in one shell, with a home folder of its own.

A block after `<!-- file: PATH -->` is written to ~/PATH, and an `sh` block is run. In a `console`
block, the commands follow a `$`, and must print the other lines.
"""

import os
import re
import shlex

from project import GXX, PREFIX, SOURCE, ProjectTest

BLOCK = re.compile(r"^(?:<!-- file: (\S+) -->\n)?```(\w+)\n(.*?)^```", re.MULTILINE | re.DOTALL)


def commands_for(path, language, text):
    if path:
        return f"printf %s {shlex.quote(text)} > ~/{path}\n"
    if language == "sh":
        return text
    assert language == "console", f"nothing runs this block:\n{text}"
    lines = text.splitlines(keepends=True)
    commands = "".join(line[2:] for line in lines if line.startswith("$ "))
    shown = "".join(line for line in lines if not line.startswith("$ "))
    return f"{{\n{commands}}} > ~/printed 2>&1\nprintf %s {shlex.quote(shown)} | diff - ~/printed\n"


class Tutorial(ProjectTest):
    def test_every_step_works_and_the_result_is_the_example(self):
        (self.root / "build").symlink_to(PREFIX)
        (self.root / "examples").symlink_to(SOURCE / "examples")
        blocks = BLOCK.findall((SOURCE / "docs/tutorial.md").read_text(encoding="utf-8"))
        self.call("bash", "-ec", "".join(commands_for(*block) for block in blocks),
                  env={**os.environ, "HOME": str(self.root), "CXX": GXX})
        for example in (SOURCE / "examples/log2json").iterdir():
            self.assertEqual(self.read(f"log2json/{example.name}"), example.read_text("utf-8"))
