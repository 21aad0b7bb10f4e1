"""The command line."""

import argparse
import resource
import tempfile
from pathlib import Path

from . import cleanup, expressions, mutations, programs, scale
from .report import Report
from .toolchain import ASYNC, REPOSITORY, Failure, Toolchain

KINDS = {
    "references": cleanup.compare_references,
    "programs": programs.run,
    "cleanup": cleanup.run,
    "foreign": cleanup.run_foreign,
    "expressions": expressions.run,
    "templates": expressions.run_templates,
    "mutations": mutations.run,
    "scale": scale.run,
}


def positive(text: str) -> int:
    if int(text) < 1:
        raise argparse.ArgumentTypeError("must be at least 1")
    return int(text)


def absolute(text: str) -> Path:
    return Path(text).resolve()


def routes_for(route: str, lowering: str) -> list[str]:
    """Beside the default lowering, runtime async takes one route: the one that rewrites more."""
    plain = ["plugin", "rewrite"] if route == "both" else [route]
    native = [each + ASYNC for each in plain]
    return {"default": plain, "runtime-async": native, "both": plain + native[-1:]}[lowering]


def parse_options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        description="Compares lowered programs with independent references.")
    add = parser.add_argument
    add("--prefix", type=absolute, default=REPOSITORY / "build",
        help="a build directory or an install prefix (default: build)")
    add("--clang", default="clang++-19", help="the Clang that the plugin was built for")
    add("--cxx", default="g++", help="compiles the rewriter's output (default: g++)")
    add("--kind", action="append", choices=KINDS, help="may be repeated (default: every kind)")
    add("--seed", type=int, default=1, help="the number of the first random program")
    add("--count", type=positive, default=50, help="random programs of each kind (default: 50)")
    add("--route", choices=["plugin", "rewrite", "both"], default="both")
    add("--sanitize", action="store_true", help="build with ASan and UBSan")
    add("-O", default="0", help="the optimization level of lowered programs (default: 0)")
    add("--lowering", choices=["default", "runtime-async", "both"], default="both")
    add("--jobs", type=positive, default=1, help="compilers to run at once (default: 1)")
    add("--batch", type=positive, default=50, help="programs in a translation unit (default: 50)")
    add("--max-failures", type=positive, default=10, help="stop after this many (default: 10)")
    add("--keep", type=absolute, metavar="DIR",
        help="where failing programs go (default: PREFIX/differential-failures)")
    options = parser.parse_args()
    options.routes = routes_for(options.route, options.lowering)
    options.numbers = range(options.seed, options.seed + options.count)
    return options


def main() -> int:
    options = parse_options()
    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
    report = Report(options.keep or options.prefix / "differential-failures", options.max_failures)
    with tempfile.TemporaryDirectory(prefix="astream-differential-") as scratch:
        tools = Toolchain(options, Path(scratch))
        for kind in options.kind or KINDS:
            if report.has_enough():
                break
            try:
                KINDS[kind](tools, report)
            except Failure as failure:
                report.fail(kind, str(failure))
    return report.finish()
