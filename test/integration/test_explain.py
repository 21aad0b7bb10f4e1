"""astream-rewrite --explain."""

import re

from project import GXX, PREFIX, REWRITER, ProjectTest

HEAD = """\
#include <astream/astream.hpp>
astream::task<int> work(); astream::enumerable<int> items();
struct resource { astream::task<> dispose_async(); };
"""


class Explain(ProjectTest):
    def explain(self, code, option="--explain"):
        self.write("a.cpp", HEAD + code)
        return self.call(REWRITER, "a.cpp", option)

    def edges(self, body):
        graph = self.explain("[[async_iterator]] astream::enumerable<int> f(int n) {" + body + "}",
                             "--explain=dot")
        self.call("dot", "-Tsvg", input=graph)
        found = re.findall(r'"0:(-?\d+)" -> "0:(-?\d+)"(?:.*label=(\w+))?', graph)
        return {f"{start}>{end} {label}".strip() for start, end, label in found}

    def test_states_and_locals(self):
        report = self.explain("""[[async_iterator]] astream::enumerable<int> f(long n) {
            { int brief = 0; n += brief; }
            char buffer[1000];
            co_await work();
            co_yield buffer[0];
        }""")
        self.assertIn("a.cpp:4: f (class f_machine)\n  form: plain class\n", report)
        self.assertRegex(report, r"size: 1\d\d\d bytes\n")
        self.assertRegex(report, r"0 +7 +await +co_await work\(\);")
        self.assertRegex(report, r"-4 +8 +yield +co_yield buffer\[0\];")
        self.assertRegex(report, r"buffer +6 +1000 +in scope at the suspension on line 7")
        self.assertNotIn("brief", report)

    def test_the_general_form_keeps_its_arguments_apart(self):
        report = self.explain("""[[async]] astream::task<> f(long n) {
            auto get = [n] { return n; };
            co_await work();
        }""")
        self.assertIn("form: general, because the type of a hoisted value depends on a", report)
        self.assertRegex(report, r"size: \d+ bytes, and 8 of arguments")
        self.assertRegex(report, r"get +5 +8 ")

    def test_sizes_are_the_compilers(self):
        report = self.explain("""template <int N> [[async]] astream::inline_task<> f() {
            char buffer[N]{};
            co_await work();
        }
        template <class T> [[async]] astream::task<> unused() { co_return; }
        using small = decltype(f<8>()); using large = decltype(f<800>());
        """)
        self.assertRegex(report, r"buffer +5 +8-800")
        self.assertRegex(report, r"unused.*\n.*\n  size: unknown")
        sizes = dict(re.findall(r"size: (\d+) bytes, in f<(\d+)>", report))
        self.assertEqual(list(sizes.values()), ["8", "800"])
        checks = "".join(f"static_assert(sizeof({name}::recipe_type::frame_type) == {size});"
                         for name, size in zip(("small", "large"), sizes))
        self.call(GXX, f"-I{PREFIX}/include", "-fsyntax-only", "-xc++", "-",
                  input=self.call(REWRITER, "a.cpp") + checks)

    def test_branches_and_endless_loops(self):
        self.assertEqual(self.edges("for (;;) { if (n) co_await work(); co_yield 1; }"),
                         {"-3>0", "-3>-4", "0>-4", "-4>0", "-4>-4", "-4>-2 dispose"})

    def test_every_exit_passes_through_a_defer(self):
        self.assertEqual(
            self.edges("""{ [[defer]] { co_await work(); } co_yield 1; if (n) goto out; co_return; }
                          out: co_yield 2;"""),
            {"-3>-4", "-4>0", "0>-2", "0>-5", "-5>-2"})

    def test_loops_and_resources_are_disposed(self):
        self.assertEqual(
            self.edges("[[await_using]] resource r; for co_await (int i : items()) co_yield i;"),
            {"-3>0", "0>-4", "0>1", "-4>0", "-4>1 dispose", "1>2", "2>-2"})

    def test_handlers_and_switches(self):
        self.assertEqual(
            self.edges("""try { co_await work(); } catch (...) { co_yield 1; co_return; }
                          switch (n) { case 1: co_yield 2; break; default: co_yield 3; }"""),
            {"-3>0", "0>-4 throw", "-4>-2", "0>-5", "0>-6", "-5>-2", "-6>-2"})
