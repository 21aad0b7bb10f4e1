"""The analysis reads a source as its real compiler does, or the build says where it cannot."""

import re

from project import CLANGXX, GXX, PREFIX, REWRITER, ProjectTest

# System headers are analyzed with Clang's macros, so that the two views differ here.
BY_COMPILER = """\
#ifdef __clang__
#define NUMBER 1
#define PAUSE (void)0
#define WAIT_AND_TELL(e) (co_await e, 1)
#else
#define NUMBER 2
#define PAUSE co_await astream::yield_now()
#define WAIT_AND_TELL(e) (co_await e, 2)
#define REAL
#endif
#define SAME(e) (e)
"""


class View(ProjectTest):
    def write_program(self, body, before=""):
        self.write("lib/pick.h", BY_COMPILER)
        self.write("src/main.cpp", "\n".join([
            "#include <astream/astream.hpp>", "#include <pick.h>", before,
            "[[async]] astream::task<int> value() {", body, "}",
            "int main() { return astream::sync_wait(value()); }"]))

    def compile(self, *flags, status=0):
        return self.call(REWRITER, "--compile", "--", GXX, f"-I{PREFIX}/include", *flags,
                         "src/main.cpp", "-pthread", "-o", "app", status=status)

    def test_the_real_compilers_macros_and_headers(self):
        self.write_program("""
            PAUSE;
            #ifndef __clang__
              int extra = co_await only_for_gcc();
            #endif
            co_return extra + WAIT_AND_TELL(astream::yield_now()) * (omp_get_max_threads() > 0);""",
                           before="""
            #include <omp.h>
            #if __GNUC__ >= 12
            #include <stdatomic.h>
            #endif
            #if __GNUC__ > 4
            [[async]] astream::task<int> only_for_gcc() { co_return 10; }
            #endif""")
        self.compile("-Ilib", "-fopenmp")
        self.call(self.root / "app", status=12)

    def test_differences_that_do_no_harm(self):
        self.write_program("""
            assert(co_await one() == 1 && INT_MAX > 0 && nullptr == (void*)NULL);
            int sum = SAME(co_await one() +
                           (__LINE__ > 0) + offsetof(pair, second)) /* a comment
            that goes on */ + NUMBER;
            #ifdef REAL
              sum += 10;
            #endif
            co_return sum;""", before="""
            #include <cassert>
            #include <climits>
            #include <cstddef>
            #ifndef __clang__
            int beyond_clang = __builtin_has_attribute(beyond_clang, cold);
            #endif
            struct pair { char first, second; };
            [[async]] astream::task<int> one() { co_return 1; }""")
        self.compile("-isystem", "lib")
        self.call(self.root / "app", status=15)

    def test_differences_that_matter_are_named(self):
        self.write_program("""int a = WAIT_AND_TELL(astream::yield_now());
            PAUSE;
            int b = SAME((co_await astream::yield_now(), NUMBER));
            #ifdef REAL
              co_await astream::yield_now();
            #endif
            co_return a + b;""")
        said = self.compile("-isystem", "lib", status=1)
        for line, message in [(5, "expands 'WAIT_AND_TELL'"), (6, "expands 'PAUSE'"),
                              (7, "expands 'NUMBER', in 'SAME'"), (9, "takes a branch")]:
            self.assertRegex(said, rf"main.cpp:{line}: error: \S+ {message}")
        self.assertFalse((self.root / "app").exists())

        self.write_database(["main.cpp", "-isystem", "../lib"])
        self.assertIn("expands 'WAIT_AND_TELL'", self.rewrite_tree(status=1))

    def test_text_that_a_body_includes(self):
        self.write("src/outer.inc", '#include "step.inc"')
        self.write_program("""int sum = 0;
            #include "outer.inc"
            co_return sum;""")
        self.write("src/step.inc", "co_await astream::yield_now();\nsum += SAME(__LINE__);")
        self.compile("-isystem", "lib")
        self.call(self.root / "app", status=2)
        self.write("src/step.inc", "sum += NUMBER;")
        self.assertRegex(self.compile("-isystem", "lib", status=1),
                         "main.cpp:6: error: .* expands 'NUMBER', in '#include \"outer.inc\"'")

    def test_a_function_that_only_the_real_compiler_sees(self):
        self.write_program("co_return 0;", before="""#ifdef REAL
            [[async]] astream::task<> f() { co_return; }
            #endif""")
        self.assertIn("branch of '#ifdef REAL'", self.compile("-isystem", "lib", status=1))

    def test_the_real_compilers_default_standard(self):
        self.write("cxx", f'#!/bin/sh\nexec "{GXX}" -std=gnu++20 "$@"\n').chmod(0o755)
        self.write_program("co_return std::span<int>().size();", before="#include <span>")
        self.call(REWRITER, "--compile", "--", "./cxx", f"-I{PREFIX}/include", "-Ilib",
                  "-fsyntax-only", "src/main.cpp", "-o", "main.o")

    def test_each_warning_appears_once_and_werror_holds(self):
        self.write_program("""int forgotten = 1, small = 1;
            co_await astream::yield_now();
            if (small < sizeof(int)) co_return 1;
            co_return 2;""")
        flags = ["-Ilib", "-fsyntax-only", "-Wall", "-Werror"]
        said = self.compile(*flags, status=1)
        self.assertRegex(said, "main.cpp:5:.* error: unused variable 'forgotten'")
        said = self.compile(*flags, "-Wno-error=unused-variable", "-Wno-error=sign-compare")
        self.assertEqual([said.count("unused-variable]"), said.count("sign-compare]")], [1, 1])

    def test_text_that_the_lowering_repeats_or_borders_on_is_warned_of_once(self):
        self.write_program("co_return co_await old();", before="""
            [[deprecated]] astream::task<int> old();
            [[async]] astream::task<> before_a_directive() { co_return; }
            #warning noted""")
        for compiler in (GXX, CLANGXX):
            said = self.call(REWRITER, "--compile", "--", compiler, f"-I{PREFIX}/include", "-Ilib",
                             "-fsyntax-only", "src/main.cpp")
            self.assertEqual(re.findall(r"warning: .*(noted|deprecated) ", said),
                             ["deprecated", "noted"], said)

    def test_a_warning_in_an_operand_appears_once(self):
        self.write_program("co_await use(nullptr);\nco_return co_await use(nullptr);",
                           before="astream::task<int> use(int*) __attribute__((nonnull));")
        for colour in ("never", "always"):
            said = self.compile("-Ilib", "-fsyntax-only", "-Wall", f"-fdiagnostics-color={colour}")
            self.assertEqual([said.count("-Wnonnull"), said.count("note:")], [2, 2], said)

    def test_a_macro_that_is_spelled_out_is_still_used(self):
        self.write_program("co_return OUTER(astream::yield_now()) + __LINE__;", before="""
            #define INNER 3
            #define OUTER(e) (co_await e, INNER)
            #define SPARE""")
        for compiler in ([REWRITER, "--compile", "--", GXX],
                         [CLANGXX, f"-fplugin={PREFIX}/lib/astream-plugin.so"]):
            said = self.call(*compiler, f"-I{PREFIX}/include", "-Ilib", "-Wunused-macros",
                             "-pthread", "src/main.cpp", "-o", "app")
            self.assertEqual(said.count("-Wunused-macros"), 1, said)
            self.assertIn("SPARE", said)
            self.call(self.root / "app", status=11)

    def test_a_vector_across_a_suspension_adds_no_warning(self):
        self.write_program("wide v = make(); co_await astream::yield_now(); co_return v[0];",
                           before="typedef int wide __attribute__((vector_size(16), may_alias));\n"
                                  "wide make();")
        self.assertEqual(self.compile("-Ilib", "-fsyntax-only", "-Wall", "-Wextra"), "")

    def test_imports_are_explained(self):
        self.write_program("co_return 0;", before="import other;")
        self.assertIn("move the marked functions to a source without imports",
                      self.compile("-Ilib", "-std=c++20", "-fmodules-ts", status=1))
