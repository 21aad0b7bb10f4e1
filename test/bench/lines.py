"""Times read_lines against a std::getline loop, on files that it writes and removes."""

import random
import sys

from builder import CLANG, HERE, call

METHODS = ["read_lines", "getline"]
FILES = [(10, 100), (1000, 100), (1000, 20)]  # megabytes, and the mean bytes of a line


def write(path, megabytes, mean):
    chance = random.Random(1)
    text = b"".join(b"x" * chance.randrange(mean // 2, mean * 3 // 2) + b"\n"
                    for _ in range(2_000_000 // mean))[:999_999] + b"\n"
    with path.open("wb") as file:
        for _ in range(megabytes):
            file.write(text)


def measure(builder, rounds):
    """For each file, the best seconds and the greatest peak of memory of each method."""
    program, path = builder.out / "lines", builder.out / "lines.txt"
    print("bench: compiling lines with clang", file=sys.stderr)
    call(CLANG, builder.plugin, "-std=c++20", "-O2", "-DNDEBUG", *builder.includes,
         HERE / "lines.cpp", "-pthread", "-o", program)
    rows = []
    try:
        for megabytes, mean in FILES:
            write(path, megabytes, mean)
            runs = [(method, call(program, method, path).split())
                    for _ in range(rounds) for method in METHODS]
            if len({tuple(words[:2]) for _, words in runs}) != 1:
                sys.exit("bench: read_lines and std::getline read different lines")
            rows.append({"megabytes": megabytes, "mean": mean, **{
                method: {"seconds": min(float(words[2]) for by, words in runs if by == method),
                         "KiB": max(int(words[3]) for by, words in runs if by == method)}
                for method in METHODS}})
    finally:
        path.unlink(missing_ok=True)
    return rows
