"""Derives each column's source, and builds programs of columns."""

import os
import re
import resource
import shlex
import shutil
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path

HERE = Path(__file__).resolve().parent
CLANG = shutil.which(f"clang++-{os.environ.get('LLVM_VERSION', 19)}") or "clang++"

TO_INLINE = [(r"astream::(enumerable|task)<", r"astream::inline_\1<")]
TO_NATIVE = [(r"\[\[async\w*\]\] ", ""), ("astream::enumerable<", "generator<"),
             ("astream::task<", "task<"), ("lowered.hpp", "native.hpp"),
             (r"for co_await \((.*) : (.*\))\) ", r"FOR_CO_AWAIT(\1, \2) ")]
SPELLINGS = {"native": TO_NATIVE, "inline": TO_INLINE, "erased": [],
             "async_inline": TO_INLINE, "async_erased": []}
COPIES = 20


def call(*command):
    """Runs a command, and returns its output."""
    words = [str(word) for word in command]
    result = subprocess.run(words, capture_output=True, text=True)
    if result.returncode:
        sys.exit(f"{result.stderr}bench: this failed: {shlex.join(words)}")
    return result.stdout


def seconds_of(*command):
    """Runs a command, and returns the CPU time that it took."""
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    call(*command)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


@dataclass(frozen=True)
class Unit:
    """A source file of this folder; with a column, in that column's spelling."""
    file: str
    column: str = ""

    @property
    def name(self):
        return f"{self.file}_{self.column}" if self.column else self.file

    @property
    def is_marked(self):
        return self.column not in ("", "native") or self.file in ("cleanup", "recursion")


def unit_of(column):
    """What adds a column of the workloads that need no socket."""
    return Unit("workloads", column) if column in SPELLINGS else Unit(column)


SOCKET_UNITS = [Unit("sockets", "inline"), Unit("sockets", "erased"), Unit("socket_peers")]


@dataclass
class Builder:
    prefix: Path
    out: Path
    extra_flags: list[str]

    @property
    def plugin(self):
        return f"-fplugin={self.prefix}/lib/astream-plugin.so"

    @property
    def includes(self):
        return [*self.extra_flags, f"-I{self.prefix}/include", f"-I{HERE}"]

    def flags_of(self, unit):
        space = "native" if unit.column == "native" else f"{unit.name}_column"
        # Aligned functions keep a column's time from depending on what is linked before it.
        return ["-std=c++20", "-O2", "-DNDEBUG", "-falign-functions=64", *self.includes,
                f"-DCOLUMN={space}", f'-DNAME="{unit.column or unit.file}"']

    def source_of(self, unit):
        source = HERE / f"{unit.file}.cpp"
        if not unit.column:
            return source
        text = re.sub(r"(?s)namespace copy \{.*// namespace copy\n",
                      lambda part: "".join(part[0].replace("namespace copy", f"namespace copy{n}")
                                           for n in range(COPIES)), source.read_text())
        for pattern, replacement in SPELLINGS[unit.column]:
            text = re.sub(pattern, replacement, text)
        derived = self.out / f"{unit.name}.cpp"
        derived.write_text(text)
        return derived

    def clang_command(self, unit):
        lowering = [self.plugin] if unit.is_marked else []
        if unit.column.startswith("async_"):
            lowering.append("-fplugin-arg-astream-runtime-async")
        return [CLANG, *lowering, *self.flags_of(unit), self.source_of(unit)]

    def gcc_command(self, unit, flags):
        source, flags = self.source_of(unit), [*self.flags_of(unit), *flags]
        return ["g++", *flags, self.rewritten(source, flags) if unit.is_marked else source]

    def rewritten(self, source, flags):
        lowered = source.with_suffix(".lowered.cpp")
        call(self.prefix / "bin/astream-rewrite", source, "-o", lowered, "--", *flags)
        return lowered

    def compile(self, compiler, unit, flags):
        print(f"bench: compiling {unit.name} with {compiler}", file=sys.stderr)
        target = self.out / f"{compiler}-{unit.name}.o"
        command = ([*self.clang_command(unit), *flags] if compiler == "clang"
                   else self.gcc_command(unit, flags))
        call(*command, "-c", "-o", target)
        return target

    def program(self, name, compiler, units, flags=(), libraries=()):
        objects = [self.compile(compiler, unit, flags) for unit in [Unit("registry"), *units]]
        call(CLANG if compiler == "clang" else "g++", *objects, *libraries, "-pthread",
             "-o", self.out / name)
        return self.out / name
