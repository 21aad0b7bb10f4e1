"""Turns the results into the Markdown tables of docs/performance.md."""

from builder import COPIES

WORKLOADS = {
    "long": "Long stream",
    "short": "A new pipeline every 4 items",
    "suspending": "A suspension before each item",
    "child": "A trivial child task",
    "words": "Words lent from 4 KB pages",
    "depth1": "1 stage",
    "depth4": "4 stages",
    "depth16": "16 stages",
}
COLUMNS = {"inline": "inline", "erased": "erased", "async_inline": "runtime async, inline",
           "async_erased": "runtime async, erased", "asio": "Asio `coro`", "plain": "plain loop"}
PACKETS = {"packets1": "One message in a packet", "packets64": "64 messages in a packet"}
SOCKET_COLUMNS = {"inline": "inline", "erased": "erased", "awaitable": "Asio `awaitable`",
                  "asio": "Asio `coro`", "plain": "blocking loop"}
PARALLEL = {"pool": "`transform_concurrent` and `run_on`", "threads": "Plain threads"}
POSTS = {"outside": "Posted by another thread", "chains": "100 chains of jobs",
         "chain": "One chain of jobs"}
MACHINES = ["source", "slow_source", "words", "child", "parent", "filter(source)",
            "sum(map(filter(source)))"]
SIZED = ["native", "inline", "erased"]


def table(title, head, rows):
    lines = [head, ["---"] + ["--:"] * (len(head) - 1), *rows]
    body = "".join(f"| {' | '.join(map(str, line))} |\n" for line in lines)
    return f"### {title}\n\n{body.replace('|  ', '| ')}"


def speedup(times, row, column):
    return times[f"{row}/native"] / times[f"{row}/{column}"]


def speeds(times, compiler):
    columns = [column for column in COLUMNS if f"long/{column}" in times]
    rows = [[title, f"{times[f'{row}/native']:.1f}",
             *(f"{speedup(times, row, column):.2f}" if f"{row}/{column}" in times else ""
               for column in columns)] for row, title in WORKLOADS.items()]
    return table(f"Times faster than native coroutines: {compiler}",
                 ["Workload", "native, ns an item", *map(COLUMNS.get, columns)], rows)


def long_stream(run):
    times, allocations = run["ns"], run["allocations"]
    most = max(count for name, count in allocations.items()
               if name.endswith(("/inline", "/operators")))
    return table("The long stream", ["Measure", "Result"], [
        ["Time of inline machines over a plain loop's",
         f"{times['long/inline'] / times['long/plain']:.2f}"],
        ["Time of `iota`, `filter`, `transform` and `sum` over inline machines'",
         f"{times['long/operators'] / times['long/inline']:.2f}"],
        ["Most allocations of those, or of any inline workload, with the one of `start`", most]])


def cleanup(times):
    defer, by_hand = times["cleanup/defer"], times["cleanup/by_hand"]
    return table("An awaiting clean-up in another library's coroutine",
                 ["`[[defer]]`, ns a call", "by hand", "Ratio"],
                 [[f"{defer:.1f}", f"{by_hand:.1f}", f"{defer / by_hand:.2f}"]])


def recursion(times):
    rows = [[f"`{kind}`", f"{near:.1f}", f"{far:.1f}", f"{far / near:.2f}"]
            for kind in ("enumerable", "generator")
            for near, far in [[times[f"recursion/{kind}{depth}"] for depth in (10, 10000)]]]
    return table("Nanoseconds for each node of a tree that `elements_of` walks",
                 ["Stream", "at depth 10", "at depth 10,000", "Ratio"], rows)


def sockets(times):
    rows = [[title, *(f"{1e6 / times[f'{row}/{column}']:,.0f}" for column in SOCKET_COLUMNS)]
            for row, title in PACKETS.items()]
    return table("Thousands of messages a second over loopback sockets",
                 ["Workload", *SOCKET_COLUMNS.values()], rows)


def pools(run):
    times, cores = run["ns"], run["cores"]
    speedups = [(title, times["compute/serial"] / times[f"compute/{column}"])
                for column, title in PARALLEL.items()]
    queues = [(title, times[f"{row}/pool"], times[f"{row}/asio"]) for row, title in POSTS.items()]
    return [table(f"Work that computes, on {cores} cores", ["Way", "Speed-up", "Share of linear"],
                  [[title, f"{gain:.2f}", f"{gain / cores:.2f}"] for title, gain in speedups]),
            table("Nanoseconds for a posted job",
                  ["Workload", "`thread_pool`", "`asio::thread_pool`", "Ratio"],
                  [[title, f"{ours:.0f}", f"{asio:.0f}", f"{ours / asio:.2f}"]
                   for title, ours, asio in queues])]


def lines(files):
    def row(megabytes, mean, read_lines, getline):
        return [f"{megabytes:,} MB, in lines of about {mean} bytes",
                *(f"{megabytes / run['seconds']:,.0f}" for run in (read_lines, getline)),
                f"{getline['seconds'] / read_lines['seconds']:.2f}",
                *(f"{run['KiB'] / 1024:.1f}" for run in (read_lines, getline))]

    return table("Reading the lines of a file",
                 ["File", "`read_lines`, MB a second", "`std::getline`", "Times faster",
                  "`read_lines`, peak MiB", "`std::getline`"], [row(**file) for file in files])


def sizes(size):
    rows = [[f"`{name}`", *(size[f"{name}/{column}"] for column in SIZED)] for name in MACHINES]
    rows.append(["Each of a million suspended streams, with its handle",
                 *(round(size[f"million/{column}"] / 1e6) for column in SIZED)])
    return table("Bytes", ["Call", "native frames", "inline", "erased blocks"], rows)


def build_costs(costs):
    def row(title, figures, name, base, form):
        return [title, format(figures[name], form), format(figures[base], form),
                f"{figures[name] / figures[base]:.2f}"]

    seconds, application = costs["seconds"], ("application_erased", "application_native")
    streams = f"{COPIES} streams and their consumers"
    return table("Compile time and code size", ["Measure", "astream", "native", "Ratio"], [
        row(f"Bytes of machine code for {streams}", costs["code"], *application, ","),
        row("Seconds for that file", seconds, *application, ".2f"),
        *(row(f"Seconds for the workloads, {column}", seconds, f"workloads_{column}",
              "workloads_native", ".2f") for column in ("inline", "erased")),
        row("The same with `no-fork`", seconds, "no_fork", "workloads_native", ".2f"),
        row("Seconds for a file with no mark, with and without the plugin", seconds,
            "unmarked_plugin", "unmarked", ".2f")])


def growth(seconds):
    least = min(seconds.values())
    return table("GCC's compile time for one long body", ["Suspensions", "Seconds", "Ratio"],
                 [[f"{int(size):,}", f"{taken:.1f}", f"{taken / least:.1f}"]
                  for size, taken in seconds.items()])


def instructions(counts):
    rows, columns = (list(dict.fromkeys(key[axis] for key in counts)) for axis in (0, 1))
    return table("Instructions an item", ["Workload", *columns],
                 [[row, *(f"{counts[row, column]:.1f}" if (row, column) in counts else ""
                          for column in columns)] for row in rows])


def render(results):
    parts = [f"Measured on {results['processor']}.\n"]
    if clang := results.get("clang"):
        parts += [speeds(clang["ns"], clang["version"]), long_stream(clang)]
        if "cleanup/defer" in clang["ns"]:
            parts += [cleanup(clang["ns"]), recursion(clang["ns"])]
    if gcc := results.get("gcc"):
        parts.append(speeds(gcc["ns"], f"GCC {gcc['version']}"))
    if "sockets" in results:
        parts.append(sockets(results["sockets"]["ns"]))
    if "pools" in results:
        parts += pools(results["pools"])
    if "lines" in results:
        parts.append(lines(results["lines"]))
    if clang:
        parts.append(sizes(clang["bytes"]))
    if "compile" in results:
        parts.append(build_costs(results["compile"]))
    if "growth" in results:
        parts.append(growth(results["growth"]))
    return "\n".join(parts)
