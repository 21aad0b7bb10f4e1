"""Checks the relative links and anchors of the manual, in a checkout or an installation.

Usage: check_links.py FOLDER
"""

import re
import sys
from pathlib import Path


def prose(page):
    return re.sub(r"(?ms)^ *```.*?^ *```", "", page.read_text(encoding="utf-8"))


def anchors(page):
    text = prose(page)
    headings = (re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-")
                for heading in re.findall(r"(?m)^#+ (.*)", text))
    return {*headings, *re.findall(r'<a id="(\w+)">', text)}


def broken_links(page):
    for link in re.findall(r"\]\(([^)\s]+)\)", re.sub(r"`[^`\n]*`", "", prose(page))):
        path, _, anchor = link.partition("#")
        target = page.parent / path if path else page
        if "://" not in link and (not target.exists() or anchor and anchor not in anchors(target)):
            yield f"{page}: {link}"


def main():
    folder = Path(sys.argv[1])
    broken = [link for page in [folder / "README.md", *sorted(folder.glob("docs/*.md"))]
              for link in broken_links(page)]
    print(*broken, sep="\n")
    return 1 if broken else 0


if __name__ == "__main__":
    sys.exit(main())
