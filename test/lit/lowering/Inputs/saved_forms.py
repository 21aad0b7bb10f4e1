"""Saves one program in the ways that editors do, and checks both routes on each.

usage: saved_forms.py FOLDER REWRITER PLUGIN CLANG GCC FLAG...
"""

import subprocess
import sys
from pathlib import Path

BEFORE = b"""// caf\xe9 in Latin-1, caf\xc3\xa9 in UTF-8
#include <astream/astream.hpp>
#include <cstdio>
"""
BODY = b"""[[iterator]] astream::generator<int> lines() {
\tint first = __LINE__; // \xe9
\tco_yield first + \\
\t\t0;
#if 1
\tco_yield __LINE__;
#endif
}
"""
AFTER = b"""int main() {
\tfor (int n : lines()) std::printf("%d ", n);
\tstd::printf("%d %s", __LINE__, __FILE__);
} // \xe9"""


def main():
    folder, rewriter, plugin, clang, gcc, *flags = sys.argv[1:]
    Path(folder).mkdir(exist_ok=True)
    for name, mark, newline in [("a b 'c' \u00e9.cpp", b"", b"\n"),
                                ('"windows".cpp', b"\xef\xbb\xbf", b"\r\n")]:
        before, body, after = (part.replace(b"\n", newline) for part in (BEFORE, BODY, AFTER))
        source, lowered, program = (Path(folder, n) for n in (name, "lowered.cpp", "program"))
        source.write_bytes(mark + before + body + after)

        subprocess.run([rewriter, source, "-o", lowered, "--", *flags], check=True)
        text = lowered.read_bytes()
        assert text.startswith(mark) and before in text and text.endswith(after), name
        for build in ([clang, f"-fplugin={plugin}", source], [gcc, lowered]):
            subprocess.run([*build, "-std=c++17", "-o", program, *flags], check=True)
            output = subprocess.run([program], check=True, capture_output=True).stdout
            assert output == b"5 9 14 " + bytes(source), output


if __name__ == "__main__":
    main()
