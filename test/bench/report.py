"""Turns the results into Markdown tables."""

# Each row's title, and its targets in times faster than native: inline, erased.
WORKLOADS = {
    "long": ("Long stream", 8, 1.5),
    "short": ("A new pipeline every 4 items", 10, 1.5),
    "suspending": ("A suspension before each item", 1.5, 1.0),
    "child": ("A trivial child task", 8, 1.2),
    "words": ("Words lent from 4 KB pages", 1.3, 1.0),
    "depth1": ("1 stage", None, None),
    "depth4": ("4 stages", None, None),
    "depth16": ("16 stages", None, None),
}
COLUMNS = {"inline": "inline", "erased": "erased", "async_inline": "runtime async, inline",
           "async_erased": "runtime async, erased", "asio": "Asio `coro`", "plain": "plain loop"}
MACHINES = ["source", "slow_source", "words", "child", "parent", "filter(source)",
            "sum(map(filter(source)))"]
SIZED = ["native", "inline", "erased"]


def table(title, head, rows):
    lines = [head, ["---"] + ["--:"] * (len(head) - 1), *rows]
    cells = [[str(cell) for cell in line] for line in lines]
    widths = [max(map(len, column)) for column in zip(*cells)]
    body = "".join(f"| {' | '.join(map(str.ljust, line, widths))} |\n" for line in cells)
    return f"### {title}\n\n{body}"


def speedup(times, row, column):
    return times[f"{row}/native"] / times[f"{row}/{column}"]


def speeds(run, with_targets):
    times = run["ns"]
    columns = [column for column in COLUMNS if f"long/{column}" in times]

    def cell(row, column):
        if f"{row}/{column}" not in times:
            return ""
        ratio = speedup(times, row, column)
        target = dict(zip(("inline", "erased"), WORKLOADS[row][1:])).get(column)
        missed = with_targets and target and round(ratio, 2) < target
        return f"{ratio:.2f}" + (f" (short of {target})" if missed else "")

    rows = [[title, f"{times[f'{row}/native']:.1f}", *(cell(row, column) for column in columns)]
            for row, (title, _, _) in WORKLOADS.items()]
    return table(f"Times faster than native coroutines: {run['version']}",
                 ["Workload", "native, ns an item", *map(COLUMNS.get, columns)], rows)


def long_stream(run):
    times, allocations = run["ns"], run["allocations"]
    inline_blocks = sum(count for name, count in allocations.items() if name.endswith("/inline"))
    return table("The long stream", ["Measure", "Result", "Target"], [
        ["Time of inline machines over a plain loop's",
         f"{times['long/inline'] / times['long/plain']:.2f}", 2],
        ["Time of `iota`, `filter`, `transform` and `sum` over inline machines'",
         f"{times['long/operators'] / times['long/inline']:.2f}", 1.25],
        ["Allocations of those operators", allocations["long/operators"], 0],
        ["Allocations of inline machines, in all workloads", inline_blocks, 0]])


def sizes(run):
    size = run["bytes"]
    rows = [[f"`{name}`", *(size[f"{name}/{column}"] for column in SIZED)] for name in MACHINES]
    rows.append(["A million suspended streams, in MB",
                 *(round(size[f"million/{column}"] / 1e6) for column in SIZED)])
    return table("Bytes", ["Call", "native frames", "inline machine", "erased blocks"], rows)


def compile_times(seconds):
    def row(title, name, base, target):
        return [title, f"{seconds[name]:.2f}", f"{seconds[base]:.2f}",
                f"{seconds[name] / seconds[base]:.2f}", target]

    return table("Compile time", ["File", "plugin, s", "no plugin, s", "Ratio", "Target"], [
        row("No mark", "unmarked_plugin", "unmarked", 1.05),
        row("The workloads, inline, against native", "inline", "native", 1.7),
        row("The workloads, erased, against native", "erased", "native", 1.7)])


def render(results):
    clang = results["clang"]
    parts = [f"Measured on {results['processor']}.\n", speeds(clang, True), long_stream(clang)]
    if "gcc" in results:
        gcc = results["gcc"]
        parts.append(speeds({**gcc, "version": f"GCC {gcc['version']}"}, False))
    parts.append(sizes(clang))
    if "compile" in results:
        parts.append(compile_times(results["compile"]))
    return "\n".join(parts)
