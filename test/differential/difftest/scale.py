"""The kind `scale`: long bodies lower in linear space, and very deep ones are refused."""

import time
from collections.abc import Callable
from functools import partial

from .report import Report, short_diff
from .toolchain import Command, Failure, Toolchain, call_without_crash, check_call, trace_of

SMALL, LARGE = 200, 2000
# Names and state numbers gain a digit between the two sizes. Quadratic growth would give 10.
GROWTH_ALLOWED = 1.25
DEPTH = 5000
NESTINGS = {
    "blocks": "{\n" * DEPTH + "co_yield n;\n" + "}\n" * DEPTH,
    "conditions": "if (n)\n" * DEPTH + "co_yield n;\n",
}
# This is as deep in the syntax tree, but flat to its author. It may be lowered or refused.
LONG_SUM = "co_yield co_await t::later(n)\n" + "+ n\n" * DEPTH + ";\n"


def stream(body: str, main: str = "") -> str:
    return ('#include "trace.hpp"\n\n'
            f"[[async_iterator]] astream::enumerable<int> body(int n) {{\n{body}}}\n\n"
            f"int main() {{\n{main}}}\n")


def long_program(size: int) -> tuple[str, str]:
    """A body with `size` suspensions and as many locals, all alive at its end, and its trace."""
    lines, steps, values, alive = ["int v0 = n;"], [], [1], []
    for index in range(1, size + 1):
        value = (values[-1] + values[index // 2] + index) % 1000
        values.append(value)
        sum_ = f"(v{index - 1} + v{index // 2} + {index}) % 1000"
        if index % 10:
            lines.append(f"int v{index} = co_await t::later({sum_});")
        else:
            # Each exit has ever more to destroy, which must not be spelled out at each one.
            lines += [f't::noisy guard{index}("g{index}");', f"int v{index} = {sum_};",
                      f"if (v{index} < 0) co_return;", f"co_yield v{index};"]
            alive.append(f"-g{index}")
            steps.append([f"+g{index}", f"item {value}"])
    half = len(steps) // 2
    trace = [*sum(steps, []), *reversed(alive), "end", "disposed",
             *sum(steps[:half], []), "stop", *reversed(alive[:half]), "disposed"]
    main = f"  t::drain(body(1));\n  t::drain(body(1), {half});\n"
    return stream("".join(f"  {line}\n" for line in lines), main), "\n".join(trace) + "\n"


def check_runs(tools: Toolchain, report: Report, route: str) -> None:
    seconds = []
    for size in (SMALL, LARGE):
        text, expected = long_program(size)
        with tools.source_file(f"scale-{size}", text) as source:
            began = time.monotonic()
            program = tools.build(source, route)
            seconds.append(time.monotonic() - began)
            if (trace := trace_of([program])) != expected:
                raise Failure(short_diff(expected, trace))
    report.note(f"scale: by {route}, {LARGE} suspensions take {seconds[1] / seconds[0]:.1f} times "
                f"as long to build as {SMALL}")


def check_growth(tools: Toolchain, report: Report) -> None:
    sizes, seconds = [], []
    for size in (10, SMALL, LARGE):
        with tools.source_file("scale", long_program(size)[0]) as source:
            began = time.monotonic()
            check_call(tools.rewrite_command(source))
            seconds.append(time.monotonic() - began)
            sizes.append(tools.lowered(source).stat().st_size)
    small, large = (sizes[1] - sizes[0]) / (SMALL - 10), (sizes[2] - sizes[0]) / (LARGE - 10)
    summary = f"{small:.0f} bytes for each of {SMALL} suspensions, {large:.0f} for each of {LARGE}"
    if large > small * GROWTH_ALLOWED:
        raise Failure(f"the output does not grow linearly: {summary}")
    report.note(f"scale: {summary}; rewriting takes {seconds[2] / seconds[1]:.1f} times as long")


def check_deep(tools: Toolchain, body: str, route: str) -> None:
    with tools.source_file("deep", stream(body)) as source:
        command: Command = tools.rewrite_command(source, route)
        if route.startswith("plugin"):
            command = [*tools.plugin_command(route), "-fsyntax-only", source]
        if call_without_crash(command).returncode == 0 and body != LONG_SUM:
            raise Failure(f"nesting {DEPTH} deep got no error")


def run(tools: Toolchain, report: Report) -> None:
    routes = tools.options.routes
    tools.require(routes)
    text, trace = long_program(LARGE)
    long_files = {"scale-long.cpp": text, "scale-long.out": trace}

    def attempt(title: str, check: Callable[[], None], files: dict[str, str]) -> None:
        try:
            check()
            report.succeed()
        except Failure as failure:
            report.fail(f"scale: {title}", str(failure), files)

    if "rewrite" in routes:
        attempt("output size", partial(check_growth, tools, report), long_files)
    for route in routes:
        attempt(f"long bodies ({route})", partial(check_runs, tools, report, route), long_files)
        for name, body in {**NESTINGS, "operands": LONG_SUM}.items():
            attempt(f"nested {name} ({route})", partial(check_deep, tools, body, route),
                    {f"scale-nested-{name}.cpp": stream(body)})
