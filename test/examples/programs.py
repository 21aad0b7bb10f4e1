"""Runs the example programs. CMake names each one in an environment variable."""

import os
import subprocess
import time

PATIENCE_SECONDS = 60


def run(program, *arguments, **options):
    return subprocess.run([os.environ[program], *map(str, arguments)], capture_output=True,
                          encoding="utf-8", timeout=PATIENCE_SECONDS, **options)


def wait_until(condition, what):
    deadline = time.monotonic() + PATIENCE_SECONDS
    while not condition():
        if time.monotonic() > deadline:
            raise AssertionError(f"gave up waiting until {what}")
        time.sleep(0.02)
