"""The launcher takes whatever a build gives to its compiler, so it can be that build's CXX."""

import os

from project import CLANGXX, GXX, PREFIX, REWRITER, ProjectTest

MARKED = """\
#include <astream/astream.hpp>
[[async]] static astream::task<int> value() {{ co_return {0}; }}
int part{0}() {{ return astream::sync_wait(value()); }}
"""


class Commands(ProjectTest):
    def setUp(self):
        super().setUp()
        self.write("src/one.cpp", MARKED.format(1))
        self.write("src/two.cc", MARKED.format(2))
        self.write("src/main.cpp", "int part1(), part2(); int main() { return part1() + part2(); }")

    def launch(self, compiler, *flags):
        return self.call(REWRITER, "--compile", "--", compiler, f"-I{PREFIX}/include", *flags)

    def test_compiling_without_an_output_and_then_linking(self):
        self.launch(GXX, "-c", "-MD", "src/one.cpp", "src/two.cc")
        self.assertRegex(self.read("one.d"), r"^one\.o: src/one\.cpp")
        self.launch(GXX, "src/main.cpp", "one.o", "two.o", "-pthread")
        self.call("./a.out", status=3)
        self.assertEqual(self.launch(GXX, "--version"), self.call(GXX, "--version"))

    def test_several_sources_in_one_program(self):
        self.launch(CLANGXX, "-Werror", "src/one.cpp", "src/main.cpp", "src/two.cc", "-lm",
                    "-pthread", "-o", "app")
        self.call("./app", status=3)
        self.assertEqual(sorted(os.listdir(self.root)), ["app", "app.lowered.cpp", "src"])
