"""What a stack frame is: a marked body, a part of the runtime, or other code."""

import re
from typing import Any, Iterator, Optional

from .machines import GENERATED, Machine
from .memory import DETAIL, Object, without_arguments

RUNTIME_FILE = re.compile(r"(^|/)(include/astream/|coroutine(_handle\.h)?$)")
# Debug information may be missing, or a value optimized out or not built yet.
UNREADABLE = (RuntimeError, LookupError, ValueError)


def from_here(frame: Any) -> Iterator[Any]:
    while frame:
        yield frame
        frame = frame.older()


def name_of(frame: Any) -> str:
    return without_arguments(frame.name() or "")


def function_around(block: Any) -> Any:
    while not block.function:
        block = block.superblock
    return block


def variable(frame: Any, pattern: str) -> Optional[Any]:
    """A parameter or an outermost local of the frame's function."""
    try:
        return next((each.value(frame) for each in function_around(frame.block())
                     if re.fullmatch(pattern, each.name)), None)
    except UNREADABLE:
        return None


def this_of(frame: Any) -> Optional[Object]:
    this = variable(frame, "this")
    try:
        return None if this is None else Object(int(this), this.type.target())
    except UNREADABLE:
        return None


def is_runtime(frame: Any) -> bool:
    """GCC gives a lambda of a header the main file, and a body can be on a line of the runtime."""
    function, lines = frame.function(), frame.find_sal().symtab
    if function and RUNTIME_FILE.search(function.symtab.filename):
        return True
    return bool(lines and RUNTIME_FILE.search(lines.filename)
                and variable(frame, GENERATED + "run") is None)


def machine_above(frame: Any) -> Optional[Machine]:
    """The machine that has called a body. Its frame need not be set up yet."""
    for caller in from_here(frame.older()):
        this = this_of(caller) if is_runtime(caller) else None
        if this and this.template == DETAIL + "machine":
            try:
                return Machine(this, None)
            except UNREADABLE:
                break
        if not is_runtime(caller):
            break
    return None


def body_in(frame: Any) -> Optional[Machine]:
    """The run whose body the frame is in. Another library's coroutine has none."""
    run = variable(frame, GENERATED + "run")
    if run is None or "foreign_run" in str(run.type):
        return None
    machine = machine_above(frame)
    if not machine or not machine.native:
        return machine
    # A frame that was reached by symmetric transfer stands on another body's call.
    try:
        return machine if int(run.address) == machine.frame.address else None
    except (*UNREADABLE, TypeError):
        return None
