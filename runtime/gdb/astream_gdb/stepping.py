"""Hooks on `next`, which carry it over a suspension to the line where the same run goes on."""

from dataclasses import dataclass
from typing import Any, Optional

import gdb  # type: ignore

from .frames import RUNTIME_FILE, body_in, from_here, function_around, is_runtime, machine_above
from .machines import FINISHED, RUNNING, Machine
from .waiting import awaiters_at


class Interrupted(Exception):
    """The program has ended, or has stopped for a reason of its own."""


def line_of(frame: Any) -> int:
    """0 for a line of the runtime, as a body has where it initializes one of its aggregates."""
    place = frame.find_sal()
    return int(place.line) if place.symtab and not RUNTIME_FILE.search(place.symtab.filename) else 0


def braces_of(frame: Any) -> tuple[int, int]:
    """A body's first and last line, to which compilers assign bits of an await."""
    function = function_around(frame.block())
    start = gdb.find_pc_line(function.start)
    inside = (each.line for each in start.symtab.linetable()
              if function.start <= each.pc < function.end)
    return start.line, max(inside, default=0)


@dataclass
class Run:
    machine: Machine
    entries: list[int]  # where its body may start
    line: int  # the one that is being stepped over

    @staticmethod
    def awaiting(frame: Any) -> Optional["Run"]:
        """The run that awaits a frame's, if that has no frame itself."""
        for caller in from_here(frame.older()):
            if not is_runtime(caller):
                break
            for machine in awaiters_at(caller):
                if (line := machine.line()) is None:
                    return None
                places = gdb.decode_line(f"{machine.texts('file')[0]}:{line}")[1]
                starts = [function_around(gdb.block_for_pc(each.pc)).start for each in places]
                return Run(machine, starts, line)
        return None

    def state(self) -> int:
        return int(self.machine.frame["state"].value())

    def is_innermost(self) -> bool:
        caller = machine_above(gdb.newest_frame())
        return caller is not None and caller.run.address == self.machine.run.address


class Resumption(gdb.Breakpoint):  # type: ignore
    """Stops at the start of a body, if it is called for one run."""

    def __init__(self, address: int, run: Run) -> None:
        super().__init__(f"*{address}", internal=True)
        self.run = run

    def stop(self) -> bool:
        return self.run.is_innermost()


class Stepper:
    def __init__(self) -> None:
        self.run: Optional[Run] = None
        self.awaiter: Optional[Run] = None
        self.last_stop: Any = None
        gdb.events.stop.connect(self.note_stop)
        gdb.events.before_prompt.connect(self.end)  # after an error, the second hook does not run

    def note_stop(self, event: Any) -> None:
        self.last_stop = event

    def begin(self) -> None:
        self.end()
        frame = gdb.selected_frame() if gdb.selected_thread() else None
        if frame and (machine := body_in(frame)) and not machine.native:
            self.run = Run(machine, [function_around(frame.block()).start], line_of(frame))
            self.awaiter = Run.awaiting(frame)
            gdb.execute("set suppress-cli-notifications on")

    def end(self) -> None:
        if self.run:
            self.run = None
            gdb.execute("set suppress-cli-notifications off")

    def go_on(self) -> None:
        """Called when gdb's own `next` is done."""
        if not self.run:
            return
        try:
            self.check()
            if self.reach_next_line(self.run):
                gdb.write(gdb.execute("frame", to_string=True).splitlines(keepends=True)[-1])
                return
            self.reach_caller()
        except Interrupted:
            self.say_why()
        finally:
            self.end()
        if gdb.selected_thread():
            gdb.execute("frame")

    def reach_next_line(self, run: Run) -> bool:
        """False if the body ends first."""
        while True:
            frame = gdb.newest_frame()
            inside = body_in(frame) is not None and run.is_innermost()
            if run.state() == FINISHED or (run.state() == RUNNING and not inside):
                return False
            if run.state() != RUNNING:
                self.resume(run)
            elif line_of(frame) in (0, run.line, *braces_of(frame)):
                self.execute("next")
            else:
                return True

    def resume(self, run: Run) -> None:
        """Runs until the body has been entered again, and has found where it was."""
        places = [Resumption(entry, run) for entry in run.entries]
        try:
            self.execute("continue")
        finally:
            for place in places:
                place.delete()
        start = line_of(gdb.newest_frame())
        while not is_runtime(gdb.newest_frame()) or body_in(gdb.newest_frame()):
            self.execute("next")
            if run.state() == RUNNING and line_of(gdb.newest_frame()) != start:
                break

    def reach_caller(self) -> None:
        if self.awaiter and self.reach_next_line(self.awaiter):
            return
        while is_runtime(gdb.newest_frame()):
            self.execute("finish")

    def execute(self, command: str) -> None:
        gdb.execute(command, to_string=True)
        self.check()

    def check(self) -> None:
        others = [each for each in getattr(self.last_stop, "breakpoints", [])
                  if not isinstance(each, Resumption)]
        if others or not gdb.selected_thread() or isinstance(self.last_stop, gdb.SignalEvent):
            raise Interrupted

    def say_why(self) -> None:
        """gdb was told to keep quiet about that stop."""
        if not gdb.selected_thread():
            return
        if isinstance(self.last_stop, gdb.SignalEvent):
            gdb.write(f"\nProgram received signal {self.last_stop.stop_signal}.\n")
        else:
            gdb.write("\nStopped at a breakpoint.\n")


stepper = Stepper()


def register() -> None:
    for hook, method in (("hook", "begin"), ("hookpost", "go_on")):
        gdb.execute(f"define {hook}-next\n"
                    f"python __import__('sys').modules['{__name__}'].stepper.{method}()\nend")
