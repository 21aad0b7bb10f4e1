"""Measures what the lowering costs a build: compile time and machine code."""

import sys

from builder import HERE, Unit, call, seconds_of

sys.path.append(str(HERE.parent / "differential"))

from difftest import scale  # noqa: E402


def code_size(target):
    sections = [line.split() for line in call("size", "-A", target).splitlines()]
    return sum(int(section[1]) for section in sections if section[:1] and
               section[0].startswith(".text"))


def of_files(builder, rounds):
    """The best CPU time of each compilation by Clang, and the bytes of its code."""
    print("bench: timing Clang", file=sys.stderr)
    units = [Unit("unmarked"), Unit("application", "native"), Unit("application", "erased"),
             *(Unit("workloads", column) for column in ("native", "inline", "erased"))]
    jobs = {unit.name: builder.clang_command(unit) for unit in units}
    jobs["unmarked_plugin"] = [*jobs["unmarked"], builder.plugin]
    jobs["no_fork"] = [*jobs["workloads_erased"], "-fplugin-arg-astream-no-fork"]
    targets = {name: builder.out / f"timed-{name}.o" for name in jobs}
    # Without the padding that steadies the other measurements.
    taken = [{name: seconds_of(*job, "-falign-functions=16", "-c", "-o", targets[name])
              for name, job in jobs.items()} for _ in range(rounds)]
    return {"seconds": {name: min(each[name] for each in taken) for name in jobs},
            "code": {name: code_size(target) for name, target in targets.items()}}


def of_long_bodies(builder):
    """GCC's CPU time for the rewriter's output, by the number of suspensions in one body."""
    print("bench: timing GCC", file=sys.stderr)
    flags = ["-std=c++17", "-O0", *builder.includes, f"-I{HERE.parent}/support"]
    seconds = {}
    for size in (scale.SMALL, scale.LARGE):
        source = builder.out / f"body{size}.cpp"
        source.write_text(scale.long_program(size)[0])
        seconds[str(size)] = seconds_of("g++", *flags, builder.rewritten(source, flags), "-c",
                                        "-o", source.with_suffix(".o"))
    return seconds
