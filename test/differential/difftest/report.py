"""Counts results, prints failures and keeps their files."""

import difflib
import threading
from pathlib import Path


def short_diff(expected: str, got: str) -> str:
    """The first difference of two traces, under the "== " heading of the run that it is in."""
    wanted, found = expected.splitlines(), got.splitlines()
    same = 0
    while same < min(len(wanted), len(found)) and wanted[same] == found[same]:
        same += 1
    heading = [line for line in wanted[:same] if line.startswith("== ")][-1:]
    window = slice(max(0, same - 5), same + 12)
    lines = list(difflib.unified_diff(wanted[window], found[window], lineterm="", n=5))[3:]
    # A trace has its own + and - in the first column, so the marks stand apart.
    marked = [f"{line[0]} | {line[1:]}" for line in lines]
    return "\n".join([f"line {same + 1} of the trace differs (- expected, + got)",
                      *heading, *marked])


class Report:
    def __init__(self, keep: Path, max_failures: int) -> None:
        self.keep = keep
        self.max_failures = max_failures
        self.passed = 0
        self.failed = 0
        self.lock = threading.Lock()

    def succeed(self) -> None:
        with self.lock:
            self.passed += 1

    def fail(self, title: str, details: str, files: dict[str, str] | None = None) -> None:
        with self.lock:
            self.failed += 1
            print(f"FAIL {title}\n{details.rstrip()}")
            for name, text in (files or {}).items():
                self.keep.mkdir(parents=True, exist_ok=True)
                (self.keep / name).write_text(text, "utf-8", "surrogateescape")
                print(f"kept {self.keep / name}")
            print(flush=True)

    def note(self, text: str) -> None:
        with self.lock:
            print(text, flush=True)

    def has_enough(self) -> bool:
        return self.failed >= self.max_failures

    def finish(self) -> int:
        if self.has_enough():
            print("stopped early: see --max-failures")
        print(f"{self.passed} passed, {self.failed} failed")
        return 0 if self.passed and not self.failed else 1
