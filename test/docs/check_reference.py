"""Checks that docs/reference.md lists each public name, and a header that declares it.

Usage: check_reference.py SOURCE_ROOT CLANGXX INCLUDE_DIR
"""

import re
import subprocess
import sys
from collections import defaultdict
from pathlib import Path

# Only argument-dependent lookup is meant to find the last two.
INTERNAL = {"detail", "home_of", "is_in_astream"}


def declared(clang, include, headers):
    """The names that those headers declare directly in namespace astream."""
    source = "".join(f"#include <astream/{header}>\n" for header in headers)
    flags = ["-std=c++17", f"-I{include}", "-fsyntax-only", "-Xclang", "-ast-list"]
    listed = subprocess.run(
        [clang, *flags, "-xc++", "-"],
        input=source, stdout=subprocess.PIPE, text=True, check=True).stdout
    return set(re.findall(r"(?m)^astream::(\w+)$", listed)) - INTERNAL


def main():
    root, clang, include = sys.argv[1:]
    by_header = defaultdict(set)
    page = Path(root, "docs/reference.md").read_text(encoding="utf-8")
    for names, header in re.findall(r"(?m)^\| (`.*?`) \| `(\w+\.hpp)` \|", page):
        by_header[header].update(re.findall(r"`([a-z]\w*)`", names))

    public = sorted(path.name for path in Path(root, "runtime/include/astream").glob("*.hpp"))
    faults = [f"{name} is missing"
              for name in declared(clang, include, public) - set().union(*by_header.values())]
    for header, names in by_header.items():
        faults += [f"{header} does not declare {name}"
                   for name in names - declared(clang, include, [header])]
    print(*(f"docs/reference.md: {fault}" for fault in sorted(faults)), sep="\n")
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
