"""The kind `programs`: ordinary programs print the same, lowered or on native coroutines."""

from pathlib import Path

from .report import Report, short_diff
from .toolchain import DIFFERENTIAL, Failure, Toolchain, trace_of


def paths() -> list[Path]:
    return sorted((DIFFERENTIAL / "programs").glob("*.cpp"))


def run(tools: Toolchain, report: Report) -> None:
    tools.require(tools.options.routes)

    def check(path: Path) -> None:
        text = path.read_text()
        files = {path.name: text}
        expected = ""
        with tools.source_file(path.stem, text) as source:
            for route in ["native", *tools.options.routes]:
                if report.has_enough():
                    return
                try:
                    trace = trace_of([tools.build(source, route)])
                    if route == "native":
                        expected = files[f"{path.stem}.out"] = trace
                    elif trace == expected:
                        report.succeed()
                    else:
                        raise Failure(short_diff(expected, trace))
                except Failure as failure:
                    report.fail(f"{path.name} ({route})", str(failure), files)
                    if route == "native":
                        return

    # --count takes a window of the programs, which --seed moves.
    every = paths()
    tools.for_each(check, [every[(seed - 1) % len(every)]
                           for seed in tools.options.numbers[:len(every)]])
