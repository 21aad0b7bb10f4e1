"""astream-rewrite on a source tree."""

import os
import pty
import re
import shutil
import subprocess

from project import COUNTER, GXX, MAIN, PREFIX, REWRITER, ProjectTest, snapshot

INCLUDE = '#include "count.hpp"\n'


class Tree(ProjectTest):
    def setUp(self):
        super().setUp()
        self.write("src/count.hpp", COUNTER)
        self.write("src/a.cpp", INCLUDE)
        self.write_database(["a.cpp"])

    def test_the_mirror_builds_with_gcc_alone(self):
        self.write("src/main.cpp", MAIN)
        self.write("src/extra/unused.h", COUNTER.replace("count", "spare"))
        self.write("src/run.sh", "true").chmod(0o755)
        self.write("src/plain.c", "int class;")
        self.write("src/.git/HEAD", "")
        (self.root / "src/alias.hpp").symlink_to(self.root / "src/count.hpp")
        self.write_database(
            ["main.cpp", "-Wall", "-Werror", "-Wlogical-op", "-fconcepts-diagnostics-depth=2",
             "-fsanitize=bounds-strict", "-fno-tree-vrp", "--param", "max-unroll-times=2", "-MD"],
            ["a.cpp"], ["plain.c", "-std=c99"])
        before = snapshot(self.root / "src"), snapshot(self.root / "build")

        self.assertEqual(self.rewrite_tree("-j2"), "astream-rewrite: 3 files lowered; 7 written, "
                                                   "0 unchanged, 0 removed, 0 failed\n")
        self.assertEqual((snapshot(self.root / "src"), snapshot(self.root / "build")), before)
        self.assertEqual(self.read("out/a.cpp"), INCLUDE)
        self.assertEqual(os.readlink(self.root / "out/alias.hpp"), "count.hpp")
        self.assertTrue(os.access(self.root / "out/run.sh", os.X_OK))
        self.assertFalse((self.root / "out/.git").exists())
        self.call(GXX, "-std=c++17", f"-I{PREFIX}/include", "-include", "out/extra/unused.h",
                  "out/main.cpp", "-pthread", "-o", "app")
        self.assertEqual(self.call(self.root / "app"), "6\n")

        written = snapshot(self.root / "out")
        self.assertIn("0 written, 7 unchanged", self.rewrite_tree("-j1"))
        self.assertEqual(snapshot(self.root / "out"), written)

    def test_check_and_stale_outputs(self):
        gone = self.write("src/old/notes.txt", "")
        self.assertIn("missing: count.hpp", self.rewrite_tree("--check", status=1))
        self.assertFalse((self.root / "out").exists())
        self.rewrite_tree()
        self.write("out/mine.txt", "")
        self.rewrite_tree("--check")

        gone.unlink()
        gone.parent.rmdir()
        self.write("src/count.hpp", COUNTER.replace("i = 1", "i = 0"))
        before = snapshot(self.root / "out")
        self.assertIn("left over: old/notes.txt\nout of date: count.hpp\n",
                      self.rewrite_tree("--check", status=1))
        self.assertEqual(snapshot(self.root / "out"), before)
        self.assertIn("1 written, 1 unchanged, 1 removed", self.rewrite_tree())
        self.assertFalse((self.root / "out/old").exists())
        self.assertTrue((self.root / "out/mine.txt").exists())

    def test_a_folder_becomes_a_file(self):
        self.write("src/notes/a.txt", "")
        self.rewrite_tree()
        shutil.rmtree(self.root / "src/notes")
        self.write("src/notes", "text")
        self.rewrite_tree("-j", "2")
        self.assertEqual(self.read("out/notes"), "text")

    def test_warnings_of_clang_do_not_stop_a_gcc_project(self):
        self.write("src/count.hpp", COUNTER.replace("co_yield i;", "co_yield i = i;"))
        self.write_database(["a.cpp", "-Wall", "-Werror"])
        self.assertIn("[-Wself-assign]", self.rewrite_tree())

    def test_file_names(self):
        self.rewrite_tree()
        self.assertTrue(self.read("out/count.hpp").startswith('#line 1 "../src/count.hpp"\n'))
        self.rewrite_tree("--relative-paths")
        self.assertTrue(self.read("out/count.hpp").startswith('#line 1 "count.hpp"\n'))

    def test_one_bad_file_loses_no_other(self):
        self.write("src/a.cpp", INCLUDE + "[[async]] astream::task<> f() { co_yield 1; }")
        self.write("out/a.cpp", "old")
        report = self.rewrite_tree(status=1)
        self.assertIn("a.cpp:2:", report)
        self.assertIn("'a.cpp' was not lowered", report)
        self.assertEqual(self.read("out/a.cpp"), "old")
        self.assertIn("count_machine", self.read("out/count.hpp"))

    def test_a_crash_loses_no_other_file(self):
        self.write("src/main.cpp", MAIN)
        self.write("src/b.cpp", INCLUDE + "#pragma clang __debug llvm_fatal_error\n")
        self.write("src/unused.hpp", COUNTER + "#pragma clang __debug parser_crash\n")
        self.write("src/a.cpp", INCLUDE + "#pragma clang __debug crash\n")
        self.write_database(["a.cpp"], ["b.cpp"], ["main.cpp"])
        for jobs in ("-j1", "-j3"):
            with self.subTest(jobs):
                self.write(f"out{jobs}/a.cpp", "old")
                report = self.rewrite_tree(jobs, out=f"out{jobs}", status=1)
                for name in ("a.cpp", "b.cpp", "unused.hpp"):
                    self.assertRegex(report, f"for '{name}' crashed .*\n.*'{name}' was not lowered")
                self.assertIn("2 files lowered; 2 written, 0 unchanged, 0 removed, 3 failed",
                              report)
                self.assertEqual(self.read(f"out{jobs}/a.cpp"), "old")
                self.assertIn("total_machine", self.read(f"out{jobs}/main.cpp"))

    def test_more_jobs_than_descriptors(self):
        names = [f"{number}.cpp" for number in range(40)]
        for name in names:
            self.write(f"src/{name}", "int plain;")
        self.write_database(*([name] for name in names))
        report = self.call("sh", "-c", 'ulimit -n 20 && exec "$@"', "sh", REWRITER, "-p", "build",
                           "--source-root", "src", "--out-dir", "out", "-j40")
        self.assertEqual(report, "astream-rewrite: 1 file lowered; 42 written, 0 unchanged, "
                                 "0 removed, 0 failed\n")

    def test_configurations_that_disagree(self):
        self.write("src/count.hpp", COUNTER.replace("co_yield i;", "{ STEP }"))
        self.write("src/b.cpp", INCLUDE)
        self.write_database(["a.cpp", "-DSTEP=co_yield i;"],
                            ["b.cpp", "-DSTEP=co_yield i; co_yield 0;"])
        self.assertRegex(self.rewrite_tree(status=1),
                         r"count.hpp:\d+: two configurations disagree.*'a.cpp'.*'b.cpp'")
        self.assertFalse((self.root / "out/count.hpp").exists())

    def test_configurations_that_macros_tell_apart(self):
        self.write("src/a.cpp", """\
            #include <astream/astream.hpp>
            #include <cassert>
            [[async]] astream::task<int> one() { co_return 1; }
            [[async]] astream::task<int> value() {
              int sum = 0;
              assert(sum += co_await one());
            #if LEVEL > 1
              sum += 10 * co_await one();
            #endif
              co_return sum + 100 * (__LINE__ == 10);
            }
            int main() { return astream::sync_wait(value()) * (__LINE__ == 12); }
            """)
        cases = {101: ["-DLEVEL=1"], 100: ["-DLEVEL=1", "-DNDEBUG"], 111: ["-DLEVEL=2"]}
        self.write_database(*(["a.cpp", f"-DUNUSED={n}", *flags] for n, flags in cases.items()))
        self.rewrite_tree()
        build = [GXX, f"-I{PREFIX}/include", "out/a.cpp", "-pthread", "-o", "app"]
        for result, flags in cases.items():
            self.call(*build, *flags)
            self.call(self.root / "app", status=result)
        self.assertIn("no command had these macros", self.call(*build, "-DLEVEL=3", "-E", status=1))

        self.write("src/a.cpp", self.read("src/a.cpp") + "#undef LEVEL\n")
        self.assertIn("two configurations disagree", self.rewrite_tree(status=1))

    def test_modes_are_kept(self):
        modes = {"private/key": 0o600, "private": 0o700, "count.hpp": 0o444, "a.cpp": 0o666}
        self.write("src/private/key", "")
        self.rewrite_tree()
        for name, mode in modes.items():
            (self.root / "src" / name).chmod(mode)
        self.assertIn("out of date: private/key", self.rewrite_tree("--check", status=1))
        self.rewrite_tree()
        self.assertEqual({name: (self.root / "out" / name).stat().st_mode & 0o777
                          for name in modes}, modes)

    def test_marks_that_are_left_are_named(self):
        self.write("src/a.cpp", INCLUDE + """\
            #define ASYNC [[async]]
            ASYNC astream::task<> taken() { co_return; } // [[async]]
            #ifdef TLS
            [[async]] astream::task<> first() { co_return; }
            ASYNC astream::task<> second() { co_return; }
            #endif
            """)
        self.write("src/made.hpp.in", COUNTER)
        self.assertEqual(re.findall(r"(\S+): the mark '(\w+)' is left", self.rewrite_tree()),
                         [("a.cpp:5", "async"), ("a.cpp:6", "ASYNC"),
                          ("made.hpp.in:3", "iterator")])

    def test_includes_that_leave_the_mirror_are_named(self):
        self.write("outside.h", "")
        self.write("src/a.cpp", f'#include "../outside.h"\n#include "{self.root}/src/count.hpp"\n')
        report = self.rewrite_tree(out="deep/out")
        self.assertIn("a.cpp:1: '../outside.h' leaves the source root", report)
        self.assertRegex(report, "a.cpp:2: in the mirror, .* still names the original")
        self.assertNotIn("a.cpp:1", self.rewrite_tree())

    def test_configurations_with_functions_of_their_own(self):
        self.write("src/count.hpp",
                   f"#ifdef FIRST\n{COUNTER}#else\n{COUNTER.replace('count', 'other')}#endif\n")
        self.write_database(["a.cpp", "-DFIRST"], ["a.cpp"])
        self.rewrite_tree()
        self.assertRegex(self.read("out/count.hpp"), r"(?s)count_machine.*other_machine")

    def test_named_files_bring_only_their_headers(self):
        self.write("src/b.cpp", "not C++")
        self.write_database(["a.cpp"], ["b.cpp"])
        self.rewrite_tree("src/a.cpp")
        self.assertEqual(sorted(path.name for path in self.root.glob("out/*.?pp")),
                         ["a.cpp", "count.hpp"])
        self.assertIn("not a file in the source root", self.rewrite_tree("c.cpp", status=1))

    def test_marks_outside_the_root(self):
        (self.root / "src/count.hpp").rename(self.root / "count.hpp")
        self.write_database(["a.cpp", "-I.."])
        self.assertIn("outside the mirrored tree", self.rewrite_tree(status=1))

    def test_sources_are_never_written(self):
        self.write("src/lib/b.txt", "source")
        (self.root / "link").symlink_to("src")
        (self.root / "out").mkdir()
        (self.root / "out/lib").symlink_to("../src/lib")
        (self.root / "out/count.hpp").symlink_to("../src/count.hpp")
        before = snapshot(self.root / "src")
        for folder in ("src", "link", ".", "src/lib"):
            self.assertIn("the output folder", self.rewrite_tree(out=folder, status=1))
        self.rewrite_tree()
        self.assertEqual(snapshot(self.root / "src"), before)
        self.assertFalse((self.root / "out/lib").is_symlink())

    def test_output_inside_the_root_is_not_mirrored(self):
        self.rewrite_tree(out="src/lowered")
        self.assertIn("0 written, 2 unchanged", self.rewrite_tree(out="src/lowered"))

    def test_a_bad_database(self):
        self.write("build/compile_commands.json", '{"file": 1}')
        self.assertIn("cannot read", self.rewrite_tree(status=1))
        (self.root / "build/compile_commands.json").unlink()
        self.assertIn("CMAKE_EXPORT_COMPILE_COMMANDS", self.rewrite_tree(status=1))

    def test_progress_on_a_terminal(self):
        screen, terminal = pty.openpty()
        self.addCleanup(os.close, screen)
        self.addCleanup(os.close, terminal)
        subprocess.run([REWRITER, "-p", "build", "--source-root", "src", "--out-dir", "out"],
                       cwd=self.root, stderr=terminal, check=True)
        shown = b""
        while b"failed" not in shown:
            shown += os.read(screen, 4096)
        self.assertIn(b"\r[1/1] a.cpp", shown)
