"""Runs clang-tidy over a build's compilation database, in unity batches.

Nearly all of clang-tidy's time goes to walking the headers of Clang and GoogleTest. So files that
share their flags are included into one source, and those headers are walked once for the batch. A
batch whose files do not compile together (two may have private names in common) is split in half.

Files that need the plugin are left out, since clang-tidy cannot parse them.
"""

import argparse
import json
import shlex
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path
from typing import Iterator

ROOT = Path(__file__).resolve().parent.parent
FILES_PER_BATCH = 16


@dataclass(frozen=True)
class Batch:
    directory: str
    flags: tuple[str, ...]
    files: tuple[Path, ...]

    def split(self, size: int) -> Iterator["Batch"]:
        for start in range(0, len(self.files), size):
            yield Batch(self.directory, self.flags, self.files[start:start + size])


def flags_of(command: str) -> tuple[str, ...]:
    """A compile command without its compiler, input, output and precompiled header."""
    flags: list[str] = []
    words = iter(shlex.split(command.replace("-Xclang -include-pch -Xclang", "-include-pch"))[1:])
    for word in words:
        if word in ("-o", "-c", "-include-pch"):
            next(words)
        elif word not in ("-Werror", "-Winvalid-pch", "-fpch-preprocess"):
            flags.append(word)
    return tuple(flags)


def batches(build: Path) -> Iterator[Batch]:
    groups: dict[tuple[str, tuple[str, ...]], list[Path]] = {}
    seen: set[Path] = set()
    for entry in json.loads((build / "compile_commands.json").read_text(encoding="utf-8")):
        file = Path(entry["file"]).resolve()
        generated = build in file.parents or ROOT not in file.parents
        if generated or file in seen or "-fplugin=" in entry["command"]:
            continue
        seen.add(file)
        groups.setdefault((entry["directory"], flags_of(entry["command"])), []).append(file)
    for (directory, flags), files in groups.items():
        yield from Batch(directory, flags, tuple(sorted(files))).split(FILES_PER_BATCH)


def findings(clang_tidy: str, batch: Batch) -> str:
    """What clang-tidy objects to; empty if nothing."""
    with tempfile.NamedTemporaryFile("w", suffix=".cpp", encoding="utf-8") as unity:
        unity.writelines(f'#include "{file}" // NOLINT\n' for file in batch.files)
        unity.flush()
        # The build reports the compiler's warnings. In a batch, some of them would be false.
        result = subprocess.run(
            [clang_tidy, "--quiet", f"--config-file={ROOT / '.clang-tidy'}", unity.name, "--",
             *batch.flags, "-w"],
            cwd=batch.directory, capture_output=True, text=True)
    if result.returncode == 0:
        return ""
    if "[clang-diagnostic-error]" in result.stdout and len(batch.files) > 1:
        halves = batch.split((len(batch.files) + 1) // 2)
        return "".join(findings(clang_tidy, half) for half in halves)
    return result.stdout or result.stderr or f"clang-tidy exited with {result.returncode}\n"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("build", type=Path, help="the folder of compile_commands.json")
    parser.add_argument("--clang-tidy", default="clang-tidy")
    parser.add_argument("--jobs", type=int, default=1)
    options = parser.parse_args()

    work = list(batches(options.build.resolve()))
    with ThreadPoolExecutor(options.jobs) as pool:
        report = "".join(pool.map(lambda batch: findings(options.clang_tidy, batch), work))
    files = sum(len(batch.files) for batch in work)
    print(f"{report}clang-tidy: {files} files in {len(work)} batches")
    return 1 if report else 0


if __name__ == "__main__":
    sys.exit(main())
