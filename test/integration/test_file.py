"""astream-rewrite on one file, and as a compiler launcher."""

import os

from project import COUNTER, GXX, MAIN, PREFIX, REWRITER, ProjectTest


class CommandLine(ProjectTest):
    def test_help_and_version(self):
        self.assertRegex(self.call(REWRITER, "--version"), r"^astream-rewrite [\d.]+ \(Clang \d+")
        self.assertIn("--source-root DIR", self.call(REWRITER, "--help"))

    def test_misuse_is_named(self):
        self.write("a.cpp", "int a;")
        for arguments, message in [
                ([], "no input file"),
                (["b.cpp"], "'b.cpp': no such file"),
                (["."], "is a folder"),
                (["a.cpp", "a.cpp"], "several files need"),
                (["a.cpp", "--check"], "--check cannot be used"),
                (["a.cpp", "--explain=svg"], "not 'svg'"),
                (["a.cpp", "--unknown"], "--unknown"),
                (["a.cpp", "-o", "a.cpp"], "refusing to overwrite"),
                (["a.cpp", "-o", "none/a.cpp"], "cannot write"),
                (["a.cpp", "--", "-std=c++3"], "invalid value 'c++3'"),
                (["--out-dir", "out"], "needs all of"),
                (["--compile", "--"], "needs a command"),
                (["--compile", "--", "no-compiler", "a.cpp", "-o", "a"], "running 'no-compiler'")]:
            with self.subTest(arguments):
                self.assertIn(message, self.call(REWRITER, *arguments, status=1))
        self.assertEqual(os.listdir(self.root), ["a.cpp"])
        self.assertEqual(self.read("a.cpp"), "int a;")

    def test_an_error_keeps_the_old_output(self):
        self.write("a.cpp", COUNTER.replace("co_yield i", "co_yield j"))
        self.write("out.cpp", "old")
        self.assertIn("a.cpp:4:", self.call(REWRITER, "a.cpp", "-o", "out.cpp", status=1))
        self.assertEqual(self.read("out.cpp"), "old")

    def test_a_joined_header_keeps_its_search(self):
        self.write("lib/count.hpp", COUNTER + """
            #if !__has_include("near.h") || __has_include("stray.h") || __has_include_next(<near.h>)
            #error "other files are seen"
            #endif
            #include "both.h"
            #include_next <count.hpp>
            static_assert(BOTH + NEXT == 3);
            """)
        for name, text in {"lib/near.h": "", "stray.h": "", "both.h": "#error the wrong one",
                           "more/both.h": "#define BOTH 1", "more/count.hpp": "#define NEXT 2",
                           "a.cpp": "#include <count.hpp>"}.items():
            self.write(name, text)
        flags = [f"-I{PREFIX}/include", "-Ilib", "-Imore"]
        self.call(REWRITER, "a.cpp", "-o", "out.cpp", "--", *flags)
        self.call(GXX, *flags, "-fsyntax-only", "out.cpp")

    def test_takes_flags_from_a_database(self):
        self.write("src/a.cpp", COUNTER.replace("<= n", "<= LIMIT"))
        self.write_database(["a.cpp", "-DLIMIT=2"])
        self.assertIn("struct count_machine", self.call(REWRITER, "-p", "build", "src/a.cpp"))


class Launcher(ProjectTest):
    def compile(self, *arguments):
        return self.call(REWRITER, "--compile", "--", GXX, f"-I{PREFIX}/include", *arguments)

    def test_dependencies_name_the_originals(self):
        self.write("count.hpp", COUNTER)
        self.write("my main.cpp", MAIN)
        self.compile("-MMD", "-MP", "-fsyntax-only", "my main.cpp", "-o", "main.o", "-MF", "main.d")
        rule = self.read("main.d")
        self.assertRegex(rule, r"^main.o: my\\ main.cpp")
        self.assertIn("count.hpp:\n", rule)
        self.assertIn("bin/astream-rewrite", rule)

    def test_code_without_marks_need_not_suit_clang(self):
        self.write("a.cpp", "int main() { return __builtin_has_attribute(main, cold); }")
        self.assertEqual(self.compile("a.cpp", "-o", "a"), "")
        self.call(self.root / "a")
