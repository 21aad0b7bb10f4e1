"""Takes one lit test through the plugin and through the rewriter, and FileChecks both results.

Arguments that it does not know are compiler flags.
"""

import argparse
import difflib
import re
import shlex
import subprocess
import sys
from pathlib import Path

WARNINGS = ["-Wall", "-Wextra", "-Werror"]
TIMEOUT_SECONDS = 300
NATIVE_RUNTIME = Path(__file__).parent.parent / "support" / "native"
# Clang quotes the offending line, and a CHECK comment on that line would match itself.
QUOTED_COMMENT = re.compile(r"^( *\d+ \|.*?) *//.*$", re.MULTILINE)


def run(command, status=0, stdin=None):
    """Runs a command, and fails the test unless it exits with `status`."""
    command = [str(word) for word in command]
    print("+", shlex.join(command), flush=True)
    result = subprocess.run(command, input=stdin or "", capture_output=True, text=True,
                            errors="replace", timeout=TIMEOUT_SECONDS)
    if result.returncode != status:
        sys.exit(f"{result.stdout}{result.stderr}"
                 f"{command[0]} exited with {result.returncode}, not {status}")
    return result


class Test:
    def __init__(self, options, flags):
        self.options = options
        self.flags = ["-std=c++17", f"-I{options.source.parent}", *flags]
        self.lowered = Path(f"{options.scratch}.lowered.cpp")
        self.lowered.unlink(missing_ok=True)

    def plugin(self, *flags):
        plugin = self.options.prefix / "lib" / "astream-plugin.so"
        return [self.options.clangxx, f"-fplugin={plugin}", self.options.source, *flags,
                *self.flags]

    def rewriter(self, *flags):
        rewriter = self.options.prefix / "bin" / "astream-rewrite"
        return [rewriter, *flags, self.options.source, "-o", self.lowered, "--", *self.flags]

    def check(self, text, *flags):
        run(["FileCheck", self.options.source, f"--check-prefixes={self.options.check_prefixes}",
             *flags], stdin=text)

    def outputs(self):
        """Builds and runs the test by each route."""
        program = f"{self.options.scratch}.plugin"
        run(self.plugin(*WARNINGS, "-fplugin-arg-astream-check-fork", "-pthread", "-o", program))
        yield run([program]).stdout

        run(self.rewriter())
        yield self.output_with_gcc()

        if self.options.also_runtime_async:
            program = f"{self.options.scratch}.runtime-async"
            run([*self.plugin(*WARNINGS, "-pthread", "-o", program),
                 "-fplugin-arg-astream-runtime-async", *self.newer_standard()])
            yield run([program]).stdout

        if self.options.also_runtime_async and not self.options.no_gcc_coroutines:
            run([*self.rewriter("--runtime-async"), *self.newer_standard()])
            yield self.output_with_gcc(*self.newer_standard())

    def output_with_gcc(self, *flags):
        program = f"{self.options.scratch}.rewritten"
        run([self.options.gxx, self.lowered, *WARNINGS, "-pthread", "-o", program, *self.flags,
             *flags])
        return run([program]).stdout

    def newer_standard(self):
        last = [flag for flag in self.flags if flag.startswith("-std=")][-1]
        return ["-std=c++20"] if last == "-std=c++17" else []

    def expect_output(self):
        for output in self.outputs():
            self.check(output)

    def expect_native(self):
        program = f"{self.options.scratch}.native"
        run([self.options.clangxx, f"-I{NATIVE_RUNTIME}", self.options.source, "-w", "-o", program,
             *self.flags, *self.newer_standard()])
        expected = run([program]).stdout.splitlines(keepends=True)
        if not expected:
            sys.exit("the test prints nothing")
        for output in self.outputs():
            difference = "".join(difflib.unified_diff(
                expected, output.splitlines(keepends=True), "native", "lowered"))
            if difference:
                sys.exit(difference)

    def expect_refusal(self):
        for command in (self.plugin("-c", "-o", f"{self.options.scratch}.o"), self.rewriter()):
            diagnostics = QUOTED_COMMENT.sub(r"\1", run(command, status=1).stderr)
            self.check(diagnostics, "--implicit-check-not=error:")
        if self.lowered.exists():
            sys.exit("the rewriter wrote its output in spite of an error")


def main():
    parser = argparse.ArgumentParser(description=__doc__, allow_abbrev=False, add_help=False)
    parser.add_argument("--expect", choices=["output", "native", "refusal"], required=True)
    parser.add_argument("--also-runtime-async", action="store_true")
    parser.add_argument("--no-gcc-coroutines", action="store_true")
    for name in ("--prefix", "--clangxx", "--gxx", "--source", "--scratch"):
        parser.add_argument(name, type=Path, required=True)
    parser.add_argument("--check-prefixes", "--check-prefix", default="CHECK")
    options, flags = parser.parse_known_args()

    getattr(Test(options, flags), f"expect_{options.expect}")()


if __name__ == "__main__":
    main()
