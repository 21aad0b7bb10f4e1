"""A user's project in a temporary folder. CMake names the tools in environment variables."""

import json
import os
import subprocess
import tempfile
import textwrap
import unittest
from pathlib import Path

PREFIX = Path(os.environ["ASTREAM_PREFIX"])
REWRITER = PREFIX / "bin/astream-rewrite"
CLANGXX = os.environ["CLANGXX"]
GXX = os.environ["GXX"]
SOURCE = Path(__file__).resolve().parents[2]

COUNTER = """\
#pragma once
#include <astream/astream.hpp>
[[iterator]] inline astream::generator<int> count(int n) {
  for (int i = 1; i <= n; ++i) co_yield i;
}
"""

# Prints 6.
MAIN = """\
#include "count.hpp"
#include <cstdio>
[[async]] astream::task<int> total() {
  int sum = 0;
  for (int n : count(3)) {
    co_await astream::yield_now();
    sum += n;
  }
  co_return sum;
}
int main() { std::printf("%d\\n", astream::sync_wait(total())); }
"""


def snapshot(folder):
    """Changes if any file in the folder is added, removed, written or replaced."""
    return {path: (path.lstat().st_ino, path.lstat().st_mtime_ns)
            for path in folder.rglob("*") if not path.is_dir()}


class ProjectTest(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory(prefix="astream test ")
        self.addCleanup(folder.cleanup)
        self.root = Path(folder.name).resolve()

    def write(self, name, text):
        path = self.root / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(textwrap.dedent(text), encoding="utf-8")
        return path

    def read(self, name):
        return (self.root / name).read_text(encoding="utf-8")

    def call(self, *command, status=0, **options):
        """Returns all that the command printed. A status of None stands for any failure."""
        result = subprocess.run(list(map(str, command)), cwd=self.root, stdout=subprocess.PIPE,
                                stderr=subprocess.STDOUT, text=True, **options)
        if status is None:
            self.assertNotEqual(result.returncode, 0, result.stdout)
        else:
            self.assertEqual(result.returncode, status, result.stdout)
        return result.stdout

    def write_database(self, *entries):
        """Each entry is a file in src/ and its flags."""
        self.write("build/compile_commands.json", json.dumps([
            {"directory": str(self.root / "build"), "file": f"../src/{file}",
             "arguments": [GXX, f"-I{PREFIX}/include", *flags, "-o", "x.o", "-c", f"../src/{file}"]}
            for file, *flags in entries]))

    def rewrite_tree(self, *options, out="out", status=0):
        return self.call(REWRITER, "-p", "build", "--source-root", "src", "--out-dir", out,
                         *options, status=status)

    def write_application(self, find_astream="find_package(astream 0.1 REQUIRED)", more=""):
        self.write("app/count.hpp", COUNTER)
        self.write("app/main.cpp", MAIN)
        self.write("app/CMakeLists.txt", "\n".join([
            "cmake_minimum_required(VERSION 3.21)", "project(app CXX)", find_astream,
            "add_executable(app main.cpp)", "astream_enable(app)", textwrap.dedent(more)]))

    def configure(self, compiler, *options, generator="Ninja", build="build", status=0):
        return self.call("cmake", "-S", "app", "-B", build, "-G", generator,
                         f"-DCMAKE_CXX_COMPILER={compiler}", *options, status=status)

    def build(self, build="build", status=0):
        return self.call("cmake", "--build", build, status=status)

    def check_application(self, compiler, *options):
        build = self.root / f"build {Path(compiler).name}"
        self.configure(compiler, *options, build=build)
        self.build(build)
        self.assertEqual(self.call(build / "app"), "6\n")
        return build
