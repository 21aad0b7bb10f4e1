"""The two small iterators."""

import unittest

from programs import run

ASK = "asking for a page"


class Iterators(unittest.TestCase):
    def expect(self, result, *lines):
        self.assertEqual((result.returncode, result.stderr), (0, ""))
        self.assertEqual(result.stdout.splitlines(), [str(line) for line in lines])

    def test_a_break_waits_for_the_finally_block(self):
        self.expect(run("DELAY", 10), 0, 1, 2, 3, "finally", "after the loop")

    def test_pages_are_fetched_as_they_are_needed(self):
        self.expect(run("PAGING"), ASK, 1, 2, 3, ASK, 4, 5, 6, ASK, 7, 8, ASK)

    def test_no_page_is_fetched_after_a_break(self):
        self.expect(run("PAGING", 6), ASK, 1, 2, 3, ASK, 4, 5, 6)
