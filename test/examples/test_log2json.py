"""The log converter, driven as its users drive it."""

import json
import os
import re
import resource
import signal
import subprocess
import tempfile
import threading
import unittest
from pathlib import Path

from programs import PATIENCE_SECONDS, run, wait_until


def requests(numbers):
    return "".join(f'host - - [today] "GET /{n} HTTP/1.1" 200 {n}\n' for n in numbers)


def numbers_in(text):
    return [json.loads(line)["bytes"] for line in text.splitlines()]


class Log2Json(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)
        self.out = self.folder / "out.json"

    def log(self, text, name="in.log"):
        (self.folder / name).write_text(text)
        return self.folder / name

    def start(self, *arguments, **options):
        process = subprocess.Popen([os.environ["LOG2JSON"], *arguments], text=True, bufsize=1,
                                   stdin=subprocess.PIPE, stdout=subprocess.PIPE,
                                   stderr=subprocess.PIPE, **options)
        watchdog = threading.Timer(PATIENCE_SECONDS, process.kill)
        watchdog.start()
        self.addCleanup(watchdog.cancel)
        self.addCleanup(process.__exit__, None, None, None)
        self.addCleanup(process.kill)
        return process

    def test_files_and_standard_input_keep_their_order(self):
        result = run("LOG2JSON", self.log(requests(range(9000))), "-",
                     self.log(requests([9001]), "last.log"), input=requests([9000]))
        self.assertEqual(numbers_in(result.stdout), list(range(9002)))
        self.assertEqual(result.returncode, 0)
        self.assertIn("9002 lines, 0 malformed, finished", result.stderr)

    def test_any_line_gives_valid_json_or_is_counted(self):
        good = 'h - ann [t] "GET /\\"\0é" 007 - "" "a b"\r\n'
        bad = ["", "h", 'h - - [t "x" 1 1', 'h - - [t] "x\\', 'h - - [t] "x" 1 1x',
               'h - - [t]"x" 1 1', 'h - - [t] "x" 1 1 "r"', 'h - - [t] "x" 1 1 "r" "a" more']
        result = run("LOG2JSON", input="\ufeff" + good + "\n".join(bad))
        self.assertEqual(json.loads(result.stdout), {
            "host": "h", "identity": "-", "user": "ann", "time": "t", "status": 7, "bytes": None,
            "request": r'GET /\"\x00\xc3\xa9', "referrer": "", "agent": "a b"})
        self.assertIn("9 lines, 8 malformed", result.stderr)

    def test_an_error_in_the_input_follows_the_lines_before_it(self):
        missing, long = self.folder / "missing", self.log("x" * 70_000, "long.log")
        for bad, why in (missing, "No such file"), (long, "line 1 is longer than the limit"):
            result = run("LOG2JSON", self.log(requests(range(1500))), bad)
            self.assertEqual((result.returncode, numbers_in(result.stdout)), (1, list(range(1500))))
            self.assertIn(f"{bad}: {why}", result.stderr)

    def test_bad_arguments(self):
        self.assertEqual(run("LOG2JSON", "-o").returncode, 2)
        self.assertIn(f"{self.folder}: Is a directory", run("LOG2JSON", "-o", self.folder).stderr)

    def test_a_slow_pipe_is_converted_as_it_comes_until_ctrl_c(self):
        process = self.start()
        for n in range(2):
            process.stdin.write(requests([n]))
            self.assertEqual(numbers_in(process.stdout.readline()), [n])
        self.assertIn("log2json: 2 lines, 0 malformed, working\n", process.stderr)
        process.send_signal(signal.SIGINT)
        self.assertEqual(process.wait(), 130)
        self.assertIn("2 lines, 0 malformed, interrupted", process.stderr.read())

    def test_a_stalled_output_stops_the_input_and_ctrl_c_loses_nothing_that_was_taken(self):
        total = 4000 * os.cpu_count() + 100_000
        log = self.log(requests(range(total)))
        process = self.start(log)
        for _ in range(2):
            self.assertIn("working", process.stderr.readline())
        descriptor, = (link.name for link in Path(f"/proc/{process.pid}/fd").iterdir()
                       if link.resolve() == log.resolve())
        position = int(Path(f"/proc/{process.pid}/fdinfo/{descriptor}").read_text().split()[1])
        self.assertLess(position, log.stat().st_size * 0.6)

        process.send_signal(signal.SIGINT)
        output, errors = process.communicate()
        taken = int(re.search(r"(\d+) lines, 0 malformed, interrupted", errors)[1])
        self.assertEqual((process.returncode, numbers_in(output)), (130, list(range(taken))))
        self.assertTrue(0 < taken < total, taken)

    def test_a_failed_write_goes_on_where_it_stopped(self):
        usual = resource.getrlimit(resource.RLIMIT_FSIZE)
        process = self.start("-o", self.out, restore_signals=False)  # Python ignores SIGXFSZ
        resource.prlimit(process.pid, resource.RLIMIT_FSIZE, (1000, usual[1]))
        process.stdin.write(requests(range(100)))
        self.assertIn(f"log2json: {self.out}: File too large; trying again\n", process.stderr)
        resource.prlimit(process.pid, resource.RLIMIT_FSIZE, usual)
        wait_until(lambda: self.out.read_text().count("\n") == 100, "all is written")
        process.terminate()
        self.assertEqual(process.wait(), 130)
        self.assertEqual(numbers_in(self.out.read_text()), list(range(100)))

    def test_it_gives_up_on_a_full_disk_though_its_input_is_silent(self):
        process = self.start("-o", "/dev/full")
        process.stdin.write(requests([1]))
        self.assertEqual(process.wait(), 1)
        errors = process.stderr.read()
        self.assertEqual(errors.count("trying again"), 5)
        self.assertTrue(errors.endswith("log2json: /dev/full: No space left on device\n"), errors)
