"""The kind `mutations`: the rewriter may refuse a damaged source, but not crash or hang on it."""

import random
import re
from dataclasses import dataclass
from pathlib import Path

from . import cleanup, expressions, programs
from .batch import Batches
from .report import Report
from .toolchain import (ASYNC, BUILD_LIMIT, REPOSITORY, Command, Failure, Toolchain, call,
                        call_without_crash)

MARK = re.compile(r"\[\[(?:async_iterator|async|iterator)\b")
TOKEN = re.compile(r"""//[^\n]*|/\*.*?\*/|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'"""
                   r"|\[\[\w+\]\]|\w+|::|->|&&|\|\||\+\+|--|\.\.\.|[-+<>=!]=|\S", re.DOTALL)
INTRUDERS = """co_await co_yield co_return return break continue goto throw try catch for while do
    if else switch case default static const constexpr auto void this template typename decltype
    sizeof new struct using { } ( ) [ ] < > ; , : :: ? & && * = ... # " /* \\ [[defer]]
    [[await_using]] [[async]] [[async_iterator]] [[iterator]] [[enumerator_cancellation]]
    [[runtime_async]]""".split()
COMMON_HEADERS = """algorithm array atomic chrono condition_variable cstdio cstdlib deque exception
    functional map memory mutex optional sstream stdexcept string string_view thread tuple
    type_traits utility variant vector""".split()


@dataclass
class Original:
    name: str
    text: str
    directory: Path

    @property
    def standard(self) -> int:
        named = re.search(r"-std=c\+\+(17|20|23)", self.text)
        return int(named[1]) if named else 17


def corpus(tools: Toolchain, report: Report) -> list[Original]:
    files = sorted((REPOSITORY / "test" / "lit").rglob("*.cpp")) + programs.paths()
    found = [Original(str(path.relative_to(REPOSITORY)),
                      path.read_text("utf-8", "surrogateescape"), path.parent) for path in files]
    for name, kind in (("cleanup", cleanup), ("expressions", expressions)):
        batches = Batches(name, f"{name}.cpp", tools, report)
        found += [Original(f"{name}-{seed}", batches.unit([kind.generate(seed)]), tools.scratch)
                  for seed in range(1, 6)]
    return [original for original in found if MARK.search(original.text)]


def marked_tokens(text: str) -> list[re.Match[str]]:
    """The tokens from each mark to the end of its function. Damage elsewhere only tests Clang."""
    inside, depth, found = False, 0, []
    for token in TOKEN.finditer(text):
        if not inside and MARK.match(text, token.start()):
            inside, depth = True, 0
        if inside and not token[0].startswith(("//", "/*")):
            found.append(token)
            depth += {"{": 1, "(": 1, "}": -1, ")": -1}.get(token[0], 0)
            inside = depth > 0 or token[0] not in ("}", ";")
    return found


def mutate(text: str, rng: random.Random) -> str:
    tokens = marked_tokens(text) or list(TOKEN.finditer(text))
    token, other = rng.choice(tokens), rng.choice(tokens)
    before, after = text[:token.start()], text[token.end():]
    line_start = before.rfind("\n") + 1
    line, _, rest = text[line_start:].partition("\n")
    other_line = text[text.rfind("\n", 0, other.start()) + 1:].partition("\n")[0]
    return rng.choice([
        before,
        before + token[0][:-1],
        before + after,
        f"{before}{token[0]} {token[0]}{after}",
        f"{before} {other[0]} {after}",
        f"{before} {rng.choice(INTRUDERS)} {after}",
        f"{before} {rng.choice(INTRUDERS)} {token[0]}{after}",
        # These often leave valid C++, which gets past the parser and into the lowering.
        text[:line_start] + rest,
        f"{text[:line_start]}{other_line}\n{line}\n{rest}",
        f"{text[:line_start]}{other_line}\n{rest}",
        f"{text[:line_start]}[[defer]] {{ {line} }}\n{rest}",
        f"{text[:line_start]}if (true) {line}\n{rest}",
    ])


def precompile(tools: Toolchain) -> Command:
    """Flags that spare each run the parsing of the standard library, if the rewriter takes them."""
    header, compiled = tools.scratch / "common.hpp", tools.scratch / "common.pch"
    header.write_text("".join(f"#include <{name}>\n" for name in COMMON_HEADERS))
    call([tools.options.clang, *tools.language_flags(), "-fpch-instantiate-templates",
          "-xc++-header", header, "-o", compiled], BUILD_LIMIT)
    flags: Command = ["-include-pch", compiled]
    probe = "#include <astream/astream.hpp>\n[[async]] astream::task<> f() { co_return; }\n"
    with tools.source_file("probe", probe) as source:
        if call([*tools.rewrite_command(source), *flags], BUILD_LIMIT).returncode == 0:
            return flags
        plain = call_without_crash(tools.rewrite_command(source))
    if plain.returncode != 0:
        raise Failure("the rewriter refuses an undamaged source", plain.stderr)
    return []


def run(tools: Toolchain, report: Report) -> None:
    tools.require(["rewrite"])
    originals = corpus(tools, report)
    precompiled = precompile(tools)
    accepted = []

    def lowers(source: Path, original: Original, route: str) -> bool:
        command = [*tools.rewrite_command(source, route, original.standard),
                   f"-I{original.directory}"]
        if tools.language_flags(route, original.standard) == tools.language_flags():
            command += precompiled
        return call_without_crash(command).returncode == 0

    def check(seed: int) -> None:
        if report.has_enough():
            return
        rng = random.Random(f"mutations {seed}")
        original = rng.choice(originals)
        text = mutate(original.text, rng)
        if rng.random() < 0.25:
            text = mutate(text, rng)
        with tools.source_file(f"mutations-{seed}", text) as source:
            try:
                lowered = lowers(source, original, "rewrite")
                accepted.append(lowered)
                # What is refused seldom gets as far as a lowering.
                if lowered and tools.options.lowering != "default":
                    lowers(source, original, "rewrite" + ASYNC)
                report.succeed()
            except Failure as failure:
                report.fail(f"{source.stem} (from {original.name})", str(failure),
                            {source.name: text})

    tools.for_each(check, tools.options.numbers)
    report.note(f"mutations: {accepted.count(True)} lowered, {accepted.count(False)} refused")
