"""The pretty-printer, and the commands that show a suspended run."""

import re
from typing import Any, Iterator, Optional

import gdb  # type: ignore

from .machines import GENERATED, LEADS_TO, Machine, chain_through, machine_of
from .memory import DETAIL, template_of

PRINTED = {*LEADS_TO, "astream::value_task", DETAIL + "machine"} - {DETAIL + "storage"}


class MachinePrinter:
    def __init__(self, machine: Machine) -> None:
        self.machine = machine
        self.summary = str(machine)

    def to_string(self) -> str:
        return self.summary

    def children(self) -> Iterator[tuple[str, Any]]:
        machine = self.machine
        yield from ((name, held.value()) for name, held in machine.variables())
        if current := machine.current():
            yield "[current]", current.value()
        if awaited := machine.awaited():
            yield "[awaits]", str(awaited)
        if machine.node and machine.state >= 0:
            awaiters = machine.awaiters()
            yield "[awaited by]", str(awaiters[-1]) if awaiters else "no marked function"


def find_printer(value: Any) -> Optional[MachinePrinter]:
    if template_of(value.type) not in PRINTED:
        return None
    try:
        machine = machine_of(value)
        return MachinePrinter(machine) if machine else None
    except (RuntimeError, LookupError):  # it is not built yet, or debug information is missing
        return None


class Backtrace(gdb.Command):  # type: ignore
    """Print the marked functions that wait for one another, innermost first.
Usage: astream-backtrace [full] EXPRESSION
EXPRESSION is an enumerator, a task or the result of start. With "full", locals are shown too."""

    def __init__(self) -> None:
        super().__init__("astream-backtrace", gdb.COMMAND_STACK, gdb.COMPLETE_EXPRESSION)

    def invoke(self, argument: str, _from_terminal: bool) -> None:
        expression = re.sub(r"^full\s+", "", argument)
        if not expression:
            raise gdb.GdbError("Usage: astream-backtrace [full] EXPRESSION")
        try:
            machine = machine_of(gdb.parse_and_eval(expression))
            chain = chain_through(machine) if machine else []
        except gdb.error as error:
            raise gdb.GdbError(str(error)) from None
        if not chain:
            raise gdb.GdbError(f"{expression} does not hold a run of a marked function.")
        for depth, link in enumerate(chain):
            gdb.write(f"#{depth:<2} {link}\n")
            if expression != argument:
                for name, held in link.variables():
                    gdb.write(f"        {name} = {held.value()}\n")


class This(gdb.Function):  # type: ignore
    """The object of the marked member function in the selected frame: print $astream_this()->x"""

    def __init__(self) -> None:
        super().__init__("astream_this")

    def invoke(self) -> Any:
        this = gdb.parse_and_eval("this")  # the machine, or for Clang the closure of the body
        held = [field for field in this.type.target().fields()
                if re.fullmatch(f"({GENERATED})?this", field.name or "")]
        return this.dereference()[held[0]] if held else this


def register() -> None:
    gdb.pretty_printers.append(find_printer)
    Backtrace()
    This()
