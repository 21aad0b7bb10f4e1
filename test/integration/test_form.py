"""How readable the output is, for the examples that need no other library."""

import re
from pathlib import Path

from project import REWRITER, ProjectTest

EXAMPLES = Path(__file__).resolve().parents[2] / "examples"
AWAITING_CLEAN_UP = re.compile(r"defer\]\]|await_using|for co_await")


def marked_bodies(source):
    """The body of each marked function, braces included."""
    for mark in re.finditer(r"\[\[(?:async_iterator|async|iterator)\]\][^;]*?\)[^;{)]*\{", source):
        depth, end = 1, mark.end()
        while depth:
            depth += {"{": 1, "}": -1}.get(source[end], 0)
            end += 1
        yield source[mark.end() - 1:end]


class Form(ProjectTest):
    def test_most_machines_are_plain_classes_of_at_most_3n_plus_20_lines(self):
        plain = []
        for program in [*EXAMPLES.glob("iterators/*.cpp"), EXAMPLES / "demo/search.cpp"]:
            output = self.call(REWRITER, program, "--no-line-directives")
            machines = re.findall(r"(?s)\n *ASTREAM_V2_BEGIN.*?ASTREAM_V2_END", output)
            bodies = list(marked_bodies(program.read_text()))
            self.assertEqual(len(machines), len(bodies), program)
            for body, machine in zip(bodies, machines):
                plain.append("::make<" in machine)
                if plain[-1] and not AWAITING_CLEAN_UP.search(body):
                    self.assertLessEqual(len(machine.splitlines()),
                                         3 * len(body.splitlines()) + 20, body)
        self.assertGreaterEqual(sum(plain), 0.8 * len(plain))
        self.assertGreater(len(plain), 5)
