"""Runs the compilers, the rewriter and the programs that they build."""

import argparse
import re
import resource
import shlex
import subprocess
import tempfile
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from pathlib import Path
from typing import TypeVar

DIFFERENTIAL = Path(__file__).resolve().parents[1]
REPOSITORY = DIFFERENTIAL.parents[1]
SUPPORT = REPOSITORY / "test" / "support"

# These limits, in seconds, only end a hang. They are far above any honest run.
BUILD_LIMIT = 900
REWRITE_LIMIT = 120
RUN_LIMIT = 30
OUTPUT_LIMIT = 64 << 20

# A route is "plugin" or "rewrite", with this ending if it uses runtime async.
ASYNC = "-async"

STRICT = ["-Wall", "-Wextra", "-Werror"]
CRASH = re.compile(r"PLEASE submit a bug report|Stack dump|Assertion .* failed|UNREACHABLE executed"
                   r"|LLVM ERROR|Sanitizer:|frontend command failed")

Command = Sequence[str | Path]
Job = TypeVar("Job")


class Failure(Exception):
    """A tool or a program did not do what it should. `output` is all that it printed."""

    def __init__(self, summary: str, output: str = "") -> None:
        lines = [line[:240] for line in output.splitlines()[:24]]
        super().__init__("\n".join([summary, *lines]))
        self.output = output


def spell(command: Command) -> str:
    return shlex.join(map(str, command))


def call(command: Command, limit: int) -> subprocess.CompletedProcess[str]:
    try:
        return subprocess.run(command, capture_output=True, text=True, errors="replace",
                              stdin=subprocess.DEVNULL, timeout=limit)
    except subprocess.TimeoutExpired as error:
        raise Failure(f"no end after {limit} s: {spell(command)}") from error
    except OSError as error:
        raise Failure(f"cannot run {command[0]}: {error.strerror}") from error


def check_call(command: Command) -> str:
    """Returns the warnings."""
    done = call(command, BUILD_LIMIT)
    if done.returncode != 0:
        raise Failure(f"exit {done.returncode}: {spell(command)}", done.stderr)
    return done.stderr


def call_without_crash(command: Command) -> subprocess.CompletedProcess[str]:
    """Runs a tool that may succeed, or refuse with an error and exit 1."""
    done = call(command, REWRITE_LIMIT)
    if done.returncode not in (0, 1) or CRASH.search(done.stderr):
        raise Failure(f"crash (exit {done.returncode}): {spell(command)}", done.stderr)
    if done.returncode == 1 and "error" not in done.stderr:
        raise Failure(f"refusal with no error message: {spell(command)}", done.stderr)
    return done


def trace_of(command: Command) -> str:
    """Runs a test program. One that prints for ever is cut off by a limit on its output file."""
    with tempfile.TemporaryFile() as output:
        with subprocess.Popen(command, stdout=output, stderr=subprocess.PIPE, text=True,
                              errors="replace") as process:
            try:
                resource.prlimit(process.pid, resource.RLIMIT_FSIZE, (OUTPUT_LIMIT, OUTPUT_LIMIT))
            except ProcessLookupError:
                pass  # It has ended already.
            try:
                errors = process.communicate(timeout=RUN_LIMIT)[1]
            except subprocess.TimeoutExpired as error:
                process.kill()
                raise Failure(f"the program did not end in {RUN_LIMIT} s") from error
        output.seek(0)
        trace = output.read().decode(errors="replace")
    if process.returncode != 0:
        last = "\n".join(trace[-2000:].splitlines()[-6:])
        raise Failure(f"the program ended with status {process.returncode} after\n{last}", errors)
    return trace


class Toolchain:
    def __init__(self, options: argparse.Namespace, scratch: Path) -> None:
        self.options = options
        self.scratch = scratch
        self.rewriter = options.prefix / "bin" / "astream-rewrite"
        self.plugin = options.prefix / "lib" / "astream-plugin.so"

    def require(self, routes: Iterable[str]) -> None:
        for route in routes:
            tool = {"plugin": self.plugin, "rewrite": self.rewriter}.get(route.removesuffix(ASYNC))
            if tool and not tool.exists():
                raise Failure(f"{tool} does not exist: build it, or give --prefix")

    def for_each(self, action: Callable[[Job], None], jobs: Iterable[Job]) -> None:
        pool = ThreadPoolExecutor(self.options.jobs)
        try:
            list(pool.map(action, jobs))
        finally:
            pool.shutdown(cancel_futures=True)

    @contextmanager
    def source_file(self, name: str, text: str) -> Iterator[Path]:
        """Writes a source into a directory of its own, which also takes what is built from it."""
        with tempfile.TemporaryDirectory(dir=self.scratch) as directory:
            source = Path(directory, f"{name}.cpp")
            source.write_text(text, "utf-8", "surrogateescape")
            yield source

    def language_flags(self, route: str = "", standard: int = 17) -> list[str]:
        if route.endswith(ASYNC):
            standard = max(standard, 20)
        return [f"-std=c++{standard}", f"-I{self.options.prefix / 'include'}", f"-I{SUPPORT}"]

    @staticmethod
    def lowered(source: Path) -> Path:
        return source.with_suffix(".lowered.cpp")

    def rewrite_command(self, source: Path, route: str = "", standard: int = 17) -> Command:
        mode = ["--runtime-async"] if route.endswith(ASYNC) else []
        return [self.rewriter, *mode, source, "-o", self.lowered(source), "--",
                *self.language_flags(route, standard)]

    def plugin_command(self, route: str) -> Command:
        mode = ["-fplugin-arg-astream-runtime-async"] if route.endswith(ASYNC) else []
        return [self.options.clang, f"-fplugin={self.plugin}", *mode, *self.language_flags(route)]

    def build(self, source: Path, route: str, extra: Sequence[str] = ()) -> Path:
        """Builds by a route, or as the reference, "native"."""
        program = source.with_suffix(f".{route}")
        flags = [*STRICT, *extra, "-pthread", "-o", str(program)]
        if route != "native":
            flags.append(f"-O{self.options.O}")
        # Not the reference: Clang 19 leaks the memory of a `new` whose initializer is abandoned.
        if self.options.sanitize and route != "native":
            flags += ["-g", "-fsanitize=address,undefined", "-fno-sanitize-recover=all"]
        if route == "native":
            check_call([self.options.clang, "-std=c++20", f"-I{SUPPORT / 'native'}", f"-I{SUPPORT}",
                        *flags, "-Wno-unknown-attributes", "-Wno-c++23-lambda-attributes", source])
        elif route.startswith("plugin"):
            check_call([*self.plugin_command(route), *flags, source])
        else:
            warnings = check_call([*self.rewrite_command(source, route), *extra])
            compiler = self.options.clang if "GCC may miscompile" in warnings else self.options.cxx
            check_call([compiler, *self.language_flags(route), *flags, self.lowered(source)])
        return program
