"""With the launcher, a compiler finds the same headers and writes the same dependencies.

ASTREAM_LAYOUTS=FIRST:END chooses other seeds for the random layouts.
"""

import os
import re
import shutil

from layouts import Layout
from project import CLANGXX, COUNTER, GXX, MAIN, PREFIX, REWRITER, ProjectTest

SEEDS = range(*map(int, os.environ.get("ASTREAM_LAYOUTS", "0:12").split(":")))
LAUNCHER = [REWRITER, "--compile", "--"]


class RandomLayouts(ProjectTest):
    def observe(self, *command):
        self.call(*command, "-w", "-E", "-P", "-o", "out/main.ii")
        text = self.read("out/main.ii")
        rules = self.read("out/main.d").replace("\\\n", "")
        (self.root / "out/main.d").unlink()
        return text, re.findall(r'"SEEN ([^"]*)"\s*"([^"]*)"', text), re.split(r"(?<!\\)\s+", rules)

    def test_the_launcher_changes_nothing(self):
        for seed in SEEDS:
            with self.subTest(seed):
                shutil.rmtree(self.root)
                command = [CLANGXX if seed % 3 == 2 else GXX, "-std=c++17", f"-I{PREFIX}/include",
                           *Layout(seed, self.root).flags()]
                _, expected_files, expected_rules = self.observe(*command)
                text, files, rules = self.observe(*LAUNCHER, *command)
                self.assertEqual(files, expected_files)
                self.assertEqual([word for word in rules if "bin/astream-rewrite" not in word],
                                 expected_rules)
                self.assertEqual(re.findall(r"in_\w+\(\) { co_return", text), [])
                self.assertFalse(list(self.root.glob("out/*.shadow")))


class Search(ProjectTest):
    def compile(self, *arguments, **options):
        return self.call(*LAUNCHER, GXX, f"-I{PREFIX}/include", *arguments, **options)

    def test_messages_and_debug_information_name_the_originals(self):
        self.write("src/count.hpp", COUNTER)
        self.write("src/plain.hpp", "inline void plain() { int spare; }")
        self.write("src/main.cpp", '#include "plain.hpp"\n' + MAIN)
        said = self.compile("-Wall", "-g", "-S", "src/main.cpp", "-o", "main.s")
        self.assertIn("In file included from src/main.cpp:1:\nsrc/plain.hpp:", said)
        self.assertNotIn(".shadow", said + self.read("main.s"))

    def test_marked_headers_in_folders_that_no_flag_names(self):
        self.write("lib/count.hpp", COUNTER)
        self.write("main.cpp", MAIN)
        for variable in ("CPATH", "CPLUS_INCLUDE_PATH"):
            with self.subTest(variable):
                self.compile("-fsyntax-only", "main.cpp", "-o", "/dev/null",
                             env={**os.environ, variable: "lib"})

    def test_a_marked_system_header_gives_no_warning(self):
        self.write("lib/count.hpp", COUNTER + "inline void plain() { int spare; }")
        self.write("main.cpp", MAIN)
        self.assertEqual(self.compile("-isystem", "lib", "-Wall", "-Wpedantic", "-fsyntax-only",
                                      "main.cpp", "-o", "main.o"), "")

    def test_an_absolute_path_in_a_macro(self):
        self.write("lib/count.hpp", COUNTER)
        self.write("main.cpp", MAIN.replace('"count.hpp"', "COUNT"))
        self.compile(f'-DCOUNT="{self.root}/lib/count.hpp"', "-fsyntax-only", "main.cpp", "-o", "o")
