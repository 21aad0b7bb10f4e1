"""The demo script, and the two programs that it builds."""

import os
import re
import subprocess
import tempfile
import unittest
from pathlib import Path

from programs import PATIENCE_SECONDS, run

OUT = Path(os.environ["BUILD_DIR"], "demo")


class Demo(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.shown = subprocess.run([os.environ["DEMO"]], stdout=subprocess.PIPE, text=True,
                                   check=True).stdout

    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.file = Path(folder.name, "some input.txt")

    def search(self, path, word):
        """The status, output and errors, on which both routes must agree."""
        plugin, rewritten = (
            subprocess.run([OUT / f"search-{route}", path, word], capture_output=True,
                           timeout=PATIENCE_SECONDS) for route in ("plugin", "rewritten"))
        outcomes = [(each.returncode, each.stdout.decode().split("\n")[:-1], each.stderr.decode())
                    for each in (plugin, rewritten)]
        self.assertEqual(*outcomes)
        return outcomes[0]

    def expect(self, content, word, matches, lines_read, summary):
        self.file.write_bytes(content.encode())
        lines = [f"[reading {self.file}]", *matches, f"[closed, after line {lines_read}]", summary]
        self.assertEqual(self.search(self.file, word), (0, lines, ""))

    def test_the_script_shows_both_routes_and_names_the_machine(self):
        self.assertEqual(len(re.findall(r"\[closed, .*\n3 lines with", self.shown)), 2)
        self.assertIn("search.lowered.cpp", self.shown.splitlines()[-1])
        self.assertIn("disposeMode", (OUT / "search.lowered.cpp").read_text(encoding="utf-8"))

    def test_it_stops_reading_after_three_matches(self):
        self.expect("hay\nneedle\n" * 1000, "needle", ["2: needle", "4: needle", "6: needle"], 6,
                    '3 lines with "needle"; stopped there')

    def test_a_match_may_span_blocks(self):
        long = "x" * (256 * 1024 - 2) + "néedle"
        self.expect(f"{long}\r\n", "néedle", [f"1: {long}"], 1, '1 line with "néedle"')

    def test_the_last_line_needs_no_newline(self):
        self.expect("hay\n\nneedle", "needle", ["3: needle"], 3, '1 line with "needle"')

    def test_an_empty_file(self):
        self.expect("", "a", [], 0, '0 lines with "a"')

    def test_a_failed_read_still_closes_the_file(self):
        status, lines, errors = self.search(self.file.parent, "a")
        self.assertEqual((status, lines[-1]), (1, "[closed, after line 0]"))
        self.assertIn("Is a directory", errors)

    def test_a_missing_file_is_named(self):
        self.assertEqual(self.search(self.file, "a"),
                         (1, [f"[reading {self.file}]", "[closed, after line 0]"],
                          f"search: {self.file}: No such file or directory\n"))
        script = run("DEMO", self.file)
        self.assertEqual(script.returncode, 1)
        self.assertIn(f"{self.file} is not a readable file", script.stderr)
