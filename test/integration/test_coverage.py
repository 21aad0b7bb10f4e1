"""Coverage tools report the user's lines, with the counts that the comments here give."""

import json
import re
from pathlib import Path

from project import CLANGXX, GXX, PREFIX, REWRITER, ProjectTest

# A comment is a line's count, or "-" for no code. One that starts with "~" is for llvm-cov alone.
SOURCES = {"include/items.hpp": """\
#pragma once
#include <astream/astream.hpp>
#include <string>
#define TWICE(x) ((x) > 100 ? 0 : (x) * 2)
[[async]] inline astream::task<int> one() { co_await astream::yield_now(); co_return 1; }  // ~5
[[async_iterator]] inline astream::enumerable<int> items(int n)
{                                             // ~1
  int closed = 0;                             // ~1
  [[defer]] {
    co_await astream::yield_now();            // ~1
    ++closed;                                 // 1
  }
                                              // -
  for (int i = 0; i < n; ++i) {               // ~5
    std::string name = "x";                   // ~4
    if (co_await one() == 2 || i == 77) {     // ~4
      co_return;                              // 0
    }
    if (i == 1)                               // 4
      continue;                               // 1
#if 0
    never_compiled();                         // -
#endif
    closed += 0;                              // 3
    co_yield TWICE(i);                        // ~3
  }
}
""", "src/main.cpp": """\
#include "../include/items.hpp"
#include <astream/operators.hpp>
[[async]] astream::task<int> total(bool rare) {  // ~1
  int sum = 0;                                // ~1
  auto add = [&](int v) {
    sum += v;                                 // 3
  };
  for co_await (int v : items(4) | astream::take(9)) {
    add(v);                                   // 3
  }
  try {
    sum += co_await one();                    // ~1
  } catch (...) {
    co_await astream::yield_now();            // 0
  }
  if (rare) {                                 // 1
    co_return 1;                              // 0
  }
  co_return sum;                              // 1
}
int never_called() {
  return 9;                                   // 0
}
int main() {
  return astream::sync_wait(total(false)) != 11;  // ~1
}
"""}
PLUGIN = [CLANGXX, f"-fplugin={PREFIX}/lib/astream-plugin.so"]
LAUNCHER = [REWRITER, "--compile", "--"]
LLVM = Path(CLANGXX).parent
SOURCE_BASED = ["-fprofile-instr-generate", "-fcoverage-mapping", "-fcoverage-mcdc"]


class Coverage(ProjectTest):
    def build_and_run(self, compiler, linker, flags):
        for name, text in SOURCES.items():
            self.write(name, text)
        self.root /= "build"
        self.root.mkdir()
        self.assertEqual(self.call(*compiler, *flags, f"-I{PREFIX}/include", "-c",
                                   "../src/main.cpp", "-o", "main.o"), "")
        self.call(linker, *flags, "-pthread", "main.o", "-o", "app")
        self.call("./app")

    def check(self, counts, marker):
        """`counts` maps each file's name to the counts of its lines."""
        counts = {(self.root / name).resolve(): lines for name, lines in counts.items()}
        self.assertEqual([path for path in counts if not path.is_file()], [])
        for name, text in SOURCES.items():
            wanted = {number: None if found[1] == "-" else int(found[1])
                      for number, line in enumerate(text.splitlines(), 1)
                      if (found := re.search(rf"// {marker}(-|\d+)$", line))}
            got = counts[self.root.parent / name]
            self.assertEqual({number: got.get(number) for number in wanted}, wanted, name)
            self.assertLessEqual(max(got), text.count("\n"))

    def check_llvm_cov(self, compiler):
        self.build_and_run(compiler, CLANGXX, SOURCE_BASED)
        self.call(LLVM / "llvm-profdata", "merge", "default.profraw", "-o", "app.profdata")
        report = self.call(LLVM / "llvm-cov", "export", "-format=lcov", "app",
                           "-instr-profile=app.profdata")
        parts = dict(re.findall(r"^SF:(.*?)$(.*?)^end_of_record", report, re.M | re.S))
        self.check({name: {int(line): int(count)
                           for line, count in re.findall(r"^DA:(\d+),(\d+)", part, re.M)}
                    for name, part in parts.items()}, "~?")

        own, = (part for name, part in parts.items() if name.endswith("main.cpp"))
        self.assertEqual(re.findall(r"^BRDA:(\d+),.*,(\d+)$", own, re.M),
                         [("16", "0"), ("16", "1")])
        self.assertEqual(re.findall(r"^FNDA:0,(.*)", own, re.M), ["_Z12never_calledv"])

    def test_llvm_cov_with_the_plugin(self):
        self.check_llvm_cov(PLUGIN)

    def test_llvm_cov_with_the_launcher(self):
        self.check_llvm_cov([*LAUNCHER, CLANGXX])

    def test_gcov_with_the_launcher(self):
        self.build_and_run([*LAUNCHER, GXX], GXX, ["--coverage"])
        report = json.loads(self.call("gcov", "--json-format", "--stdout", "main.o"))
        self.check({file["file"]: {line["line_number"]: line["count"] for line in file["lines"]}
                    for file in report["files"]}, "")

    def test_gcov_with_the_plugin(self):
        self.build_and_run(PLUGIN, CLANGXX, ["--coverage"])
        report = self.call(LLVM / "llvm-cov", "gcov", "--stdout", "main.o")
        parts = (part.split("\n", 1) for part in report.split(":Source:")[1:])
        self.check({name: {int(line): int(count.replace("#####", "0"))
                           for count, line in re.findall(r"^ *(\d+|#####): *(\d+):", part, re.M)}
                    for name, part in parts}, "")
