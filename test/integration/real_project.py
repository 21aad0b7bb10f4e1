"""Builds GoogleTest with and without astream, runs its tests, and compares the processor time.

    python3 test/integration/real_project.py build g++ clang++-19

The sources are those of Debian's package googletest. With astream, every target is enabled, and
gtest.h, which every test includes, gets a marked function that each program calls at its start.
"""

import argparse
import re
import resource
import shutil
import subprocess
import tempfile
from pathlib import Path

TESTS = ["gtest_unittest", "googletest-death-test-test", "googletest-filepath-test",
         "gtest_main_unittest", "gtest_no_test_unittest", "gtest_sole_header_test"]
SAMPLES = [f"sample{number}_unittest" for number in range(1, 9)]

MARKED = """
#ifndef MARKED_FUNCTION
#define MARKED_FUNCTION
#include <astream/astream.hpp>
[[async]] inline astream::task<int> Answer() {
  std::string text = "42";
  co_await astream::yield_now();
  co_return std::stoi(text);
}
inline const bool kAnswered = astream::sync_wait(Answer()) == 42 || (std::abort(), false);
#endif
"""

ENABLE = """
find_package(astream REQUIRED)
get_property(targets DIRECTORY googletest PROPERTY BUILDSYSTEM_TARGETS)
foreach(target IN LISTS targets)
  astream_enable(${target})
endforeach()
"""


def call(*command):
    """Returns its processor time and its warnings."""
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    done = subprocess.run(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True,
                          errors="replace")
    if done.returncode != 0:
        raise SystemExit(f"{command} failed:\n{done.stdout[-4000:]}")
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return (after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime,
            sorted(re.findall(r"[^/\n]*: warning: .*", done.stdout)))


def measure(options, compiler, marked):
    with tempfile.TemporaryDirectory() as scratch:
        source, build = Path(scratch, "source"), Path(scratch, "build")
        shutil.copytree(options.sources, source)
        additions = {"CMakeLists.txt": ENABLE, "googletest/include/gtest/gtest.h": MARKED}
        for name, text in additions.items() if marked else []:
            with open(source / name, "a", encoding="utf-8") as file:
                file.write(text)
        call("cmake", "-S", source, "-B", build, "-GNinja", f"-DCMAKE_CXX_COMPILER={compiler}",
             "-DCMAKE_CXX_STANDARD=17", "-DBUILD_GMOCK=OFF", "-DINSTALL_GTEST=OFF",
             "-Dgtest_build_tests=ON", "-Dgtest_build_samples=ON",
             f"-DCMAKE_PREFIX_PATH={options.prefix.resolve()}")
        result = call("ninja", "-C", build, "-j1", *TESTS, *SAMPLES)
        for name in TESTS + SAMPLES:
            call("env", "-C", build, build / "googletest" / name)
        return result


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("prefix", type=Path)
    parser.add_argument("compilers", nargs="+")
    parser.add_argument("--sources", type=Path, default="/usr/src/googletest")
    options = parser.parse_args()
    for compiler in options.compilers:
        marked, warnings = measure(options, compiler, True)
        plain, expected = measure(options, compiler, False)
        if warnings != expected:
            raise SystemExit(f"the warnings were {warnings}, and without astream {expected}")
        print(f"| {compiler} | {marked:.0f} | {plain:.0f} | {marked / plain:.2f} |", flush=True)


if __name__ == "__main__":
    main()
