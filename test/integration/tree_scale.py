"""Prints how the time to rewrite a tree grows from 20 files to 200.

Usage: tree_scale.py PREFIX
"""

import json
import resource
import subprocess
import sys
import tempfile
from pathlib import Path

SHARED = """#pragma once
#include <astream/astream.hpp>
[[async]] inline astream::task<int> fetch(int n) { co_await astream::yield_now(); co_return n; }
"""
SOURCE = """#include "shared.hpp"
[[async_iterator]] astream::enumerable<int> stream_{0}() {{
  for (int i = 0; i < {0}; ++i) co_yield co_await fetch(i);
}}
"""


def processor_seconds():
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def measure(prefix, count):
    with tempfile.TemporaryDirectory() as folder:
        source = Path(folder, "src")
        source.mkdir()
        (source / "shared.hpp").write_text(SHARED)
        for number in range(count):
            (source / f"{number}.cpp").write_text(SOURCE.format(number))
        Path(folder, "compile_commands.json").write_text(json.dumps([
            {"directory": str(source), "file": f"{n}.cpp", "command": f"g++ -c {n}.cpp"}
            for n in range(count)]))
        command = [prefix / "bin/astream-rewrite", "-p", ".", "--source-root=src", "--out-dir=out",
                   "-j1"]
        start = processor_seconds()
        subprocess.run(command, cwd=folder, check=True)
        seconds = processor_seconds() - start
        subprocess.run(command, cwd=folder, check=True)  # its summary shows that nothing is written
        return seconds


def main():
    prefix = Path(sys.argv[1]).resolve()
    small, large = measure(prefix, 20), measure(prefix, 200)
    print(f"20 files: {small:.1f} s, 200 files: {large:.1f} s, ratio {large / small:.1f}")


if __name__ == "__main__":
    main()
