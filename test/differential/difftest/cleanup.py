"""The kinds `cleanup`, `foreign` and `references`: control flow and clean-up, against Python."""

import itertools
import random
import re

from . import cleanup_model as model
from .batch import Batches, Program
from .cleanup_generator import Function, generate_functions
from .report import Report
from .toolchain import Toolchain

MOST_LINES = 200
MOST_ITEMS = 12
MOST_SUSPENSIONS = 40


def scenarios(python: str, function: Function, argument: int) -> list[tuple[str, model.World]]:
    """Every way to run one call: to its end, stopped after each item, and abandoned at each
    suspension. Each is a C++ statement with what the model made of it."""
    call = f"{function.name}({argument})"

    def play(driver: model.Driver, abandon_at: int = 0) -> model.World:
        return model.play(python, function.name, argument, driver, abandon_at)

    if not function.is_stream:
        whole = play(model.finish)
        runs = [(f"finish({call})", whole)]
        abandon, abandoned = "abandon_task_at({}, {})", model.finish
    else:
        if function.result == "enumerator":
            pull, abandon = "t::pull", "t::abandon_at(once({}), {})"
        else:
            pull, abandon = "t::drain", "t::abandon_at({}, {})"
        whole = play(model.pull(1000))
        runs = [(f"{pull}({call})", whole)]
        runs += [(f"{pull}({call}, {limit})", play(model.pull(limit)))
                 for limit in range(min(whole.items, MOST_ITEMS) + 1)]
        abandoned = model.iterate
    return runs + [(abandon.format(call, nth), play(abandoned, nth))
                   for nth in range(1, min(whole.suspensions, MOST_SUSPENSIONS) + 1)]


def is_worth_running(whole: model.World, function: Function) -> bool:
    return (4 <= len(whole.trace) <= MOST_LINES and whole.suspensions <= MOST_SUSPENSIONS
            and int(function.is_stream) <= whole.items <= MOST_ITEMS)


def generate(seed: int, native_only: bool = False, streams: float = 0.85) -> Program:
    for attempt in itertools.count():
        rng = random.Random(f"cleanup {seed} {attempt}")
        functions = generate_functions(rng, native_only, streams)
        python = "\n".join(line for function in functions for line in function.code.python)
        calls = [scenarios(python, functions[-1], argument) for argument in (1, 2)]
        if all(is_worth_running(runs[0][1], functions[-1]) for runs in calls):
            break
    lines = [line for function in functions for line in [*function.code.cpp, ""]]
    lines.append("void drive() {")
    trace = []
    for statement, world in itertools.chain(*calls):
        lines.append(f"  SCENARIO({statement});")
        trace += [f"== {statement}", *world.trace]
    return Program(seed, "\n".join([*lines, "}", ""]), "\n".join([*trace, ""]))


def run(tools: Toolchain, report: Report) -> None:
    Batches("cleanup", "cleanup.cpp", tools, report).run(generate, tools.options.routes)


def run_foreign(tools: Toolchain, report: Report) -> None:
    """The same tasks with our type, and with another library's lazy and eager ones."""
    def with_tasks(template: str) -> None:
        def make(seed: int) -> Program:
            program = generate(seed, streams=0)
            program.code = re.sub(r"astream::(inline_)?task(?=<)", template, program.code)
            return program

        # GCC 12 gets some of the awaits wrong that stay as they were written.
        Batches(f"foreign-{template.rpartition(':')[2]}", "cleanup.cpp", tools, report,
                flags=["-std=c++20", "-include", "foreign.hpp"]).run(make, ["plugin"])

    for template in ("astream::task", "other::lazy", "other::eager"):
        with_tasks(template)


def compare_references(tools: Toolchain, report: Report) -> None:
    """Tests the tester: where native coroutines can say a program, they agree with the model."""
    Batches("references", "cleanup.cpp", tools, report).run(
        lambda seed: generate(seed, native_only=True), ["native"])
