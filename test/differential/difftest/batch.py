"""Checks many programs for the price of one compilation, and isolates those that fail."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

from .report import Report, short_diff
from .toolchain import DIFFERENTIAL, Failure, Toolchain, trace_of

# Random code compares a variable with itself, and the like. Every other warning is an error.
RANDOM_CODE_WARNINGS = ["-Wno-tautological-compare", "-Wno-self-assign", "-Wno-xor-used-as-pow"]
REFUSAL = re.compile(r"only this instantiation reveals|a temporary in the default argument")


@dataclass
class Program:
    """C++ definitions that end with `void drive()`. Without a trace, native coroutines give it."""

    seed: int
    code: str
    expected: str | None = None


def is_refusal(failure: Failure) -> bool:
    """Whether every error is the lowering's own, about an instantiation."""
    errors = re.findall(r"error: (.*)", failure.output)
    return bool(errors) and all(REFUSAL.search(error) for error in errors)


class Batches:
    def __init__(self, kind: str, prelude: str, tools: Toolchain, report: Report,
                 may_refuse: bool = False, flags: Sequence[str] = ()) -> None:
        self.flags = [*RANDOM_CODE_WARNINGS, *flags]
        self.kind = kind
        self.may_refuse = may_refuse
        self.refused: set[int] = set()
        self.prelude = (DIFFERENTIAL / "preludes" / prelude).read_text()
        self.tools = tools
        self.report = report

    def run(self, generate: Callable[[int], Program], routes: Sequence[str]) -> None:
        self.tools.require(routes)
        numbers, size = self.tools.options.numbers, self.tools.options.batch

        def check_batch(start: int) -> None:
            if self.report.has_enough():
                return
            programs = [generate(seed) for seed in numbers[start:start + size]]
            unknown = [program for program in programs if program.expected is None]
            for program, trace in self.traces(unknown, "native"):
                program.expected = trace
            programs = [program for program in programs if program.expected is not None]
            for route in routes:
                for program, trace in self.traces(programs, route):
                    if trace == program.expected:
                        self.report.succeed()
                    else:
                        self.fail(program, route, short_diff(program.expected or "", trace))

        self.tools.for_each(check_batch, range(0, len(numbers), size))

    def unit(self, programs: Sequence[Program]) -> str:
        """A translation unit that runs the program whose index is its argument, or the first."""
        spaces = [f"namespace p{index} {{\n\n{program.code}\n}} // namespace p{index}\n"
                  for index, program in enumerate(programs)]
        drivers = ", ".join(f"p{index}::drive" for index in range(len(programs)))
        main = ("int main(int argc, char** argv) {\n"
                f"  void (*const drivers[])() = {{{drivers}}};\n"
                "  drivers[argc > 1 ? std::atoi(argv[1]) : 0]();\n"
                "}\n")
        return "\n".join([self.prelude, *spaces, main])

    def traces(self, programs: Sequence[Program], route: str) -> Iterator[tuple[Program, str]]:
        """Gives the trace of each program that builds and runs, and reports the others."""
        if not programs or self.report.has_enough():
            return
        name = f"{self.kind}-{programs[0].seed}" if len(programs) == 1 else "batch"
        text = self.unit(programs)
        with self.tools.source_file(name, text) as source:
            try:
                executable = self.tools.build(source, route, self.flags)
            except Failure as failure:
                if len(programs) == 1 and self.may_refuse and is_refusal(failure):
                    self.refused.add(programs[0].seed)
                elif len(programs) == 1:
                    self.fail(programs[0], route, str(failure))
                else:
                    yield from self.isolate(programs, route, text, failure)
                return
            for index, program in enumerate(programs):
                if self.report.has_enough():
                    return
                try:
                    yield program, trace_of([executable, str(index)])
                except Failure as failure:
                    self.fail(program, route, str(failure))

    def isolate(self, programs: Sequence[Program], route: str, text: str,
                failure: Failure) -> Iterator[tuple[Program, str]]:
        """Splits a batch that did not build: by the lines of its errors, or else into halves."""
        starts = [number for number, line in enumerate(text.splitlines(), 1)
                  if re.fullmatch(r"namespace p\d+ \{", line)]
        lines = re.findall(r"batch\.cpp:(\d+):\d+: (?:fatal )?error", failure.output)
        blamed = {sum(start <= int(line) for start in starts) - 1 for line in lines} - {-1}
        if blamed:
            parts = [[programs[index]] for index in sorted(blamed)]
            parts.append([each for index, each in enumerate(programs) if index not in blamed])
        else:
            parts = [list(programs[:len(programs) // 2]), list(programs[len(programs) // 2:])]
        built = 0
        for part in parts:
            for result in self.traces(part, route):
                built += 1
                yield result
        if built == len(programs):
            name = f"{self.kind}-batch-{programs[0].seed}"
            self.report.fail(f"{name} ({route}): its programs build only apart", str(failure),
                             {f"{name}.cpp": text})

    def fail(self, program: Program, route: str, details: str) -> None:
        name = f"{self.kind}-{program.seed}"
        files = {f"{name}.cpp": self.unit([program])}
        if program.expected is not None:
            files[f"{name}.out"] = program.expected
        self.report.fail(f"{name} ({route})", details, files)
