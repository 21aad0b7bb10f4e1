"""Prints, on one line, the analyses in a file of -ftime-trace."""

import json
import sys
from pathlib import Path

PREFIX = "Total astream: "

events = json.loads(Path(sys.argv[1]).read_text())["traceEvents"]
names = sorted(event["name"].removeprefix(PREFIX) for event in events
               if event["name"].startswith(PREFIX))
print(f"[{', '.join(names)}]")
