"""Shows astream's streams and tasks in gdb. Load it with `source astream.py`.

    (gdb) backtrace                 marked functions by name, and those that await them
    (gdb) next                      over an await or a yield, to the same run's next line
    (gdb) print stream              where it waits, its live locals, and who awaits it
    (gdb) astream-backtrace stream  the whole chain of waiting functions, innermost first

It reads memory and debug information only, and never calls into the program.
"""

import os
import sys


def load_astream() -> None:
    sys.path.insert(0, os.path.dirname(os.path.abspath(__file__)))
    caches, sys.dont_write_bytecode = sys.dont_write_bytecode, True
    try:
        from astream_gdb import backtrace, printing, stepping
    finally:
        sys.dont_write_bytecode = caches
        del sys.path[0]
    backtrace.register()
    printing.register()
    stepping.register()


load_astream()
