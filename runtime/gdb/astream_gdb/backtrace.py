"""A frame filter: `backtrace` names marked functions, and goes on through those that await them."""

import re
from typing import Any, Iterable, Iterator, Optional

import gdb  # type: ignore
from gdb.FrameDecorator import FrameDecorator  # type: ignore

from .frames import UNREADABLE, body_in, is_runtime
from .machines import GENERATED, Machine, Variable
from .waiting import awaiters_at


class Shown:
    """An argument or a local, as gdb wants it."""

    def __init__(self, variable: Variable) -> None:
        self.name, self.held = variable

    def symbol(self) -> str:
        return self.name

    def value(self) -> Any:
        return self.held.value()


class Other(FrameDecorator):  # type: ignore
    """Under any filter, gdb would repeat the parameters after the function's name."""

    def function(self) -> Any:
        return self.inferior_frame().name() or super().function()


class Body(FrameDecorator):  # type: ignore
    def __init__(self, base: Any, machine: Machine) -> None:
        super().__init__(base)
        self.machine = machine

    def function(self) -> str:
        return self.machine.function()

    def frame_args(self) -> list[Shown]:
        return [Shown(argument) for argument in self.machine.arguments()]


class Running(Body):
    def frame_locals(self) -> list[Any]:
        arguments = {name for name, _ in self.machine.arguments()}
        return [each for each in super().frame_locals() or []
                if each.symbol().name not in arguments
                and not re.match(GENERATED + "|__", each.symbol().name)]


class Awaiting(Body):
    """It has no frame. Given that of the line before, gdb prints no number for it."""

    def function(self) -> str:
        return "[awaited by] " + super().function()

    def address(self) -> None:
        return None

    def filename(self) -> str:
        return self.machine.texts("file")[0]

    def line(self) -> Optional[int]:
        return self.machine.line()

    def frame_locals(self) -> list[Shown]:
        return [Shown(local) for local in self.machine.live()
                if not re.match(GENERATED, local[0])]


class Filter:
    name, priority, enabled = "astream", 100, True

    def filter(self, frames: Iterable[Any]) -> Iterator[Any]:
        shown = None
        for each in frames:
            frame = each.inferior_frame()
            machine = body_in(frame)
            if machine or not shown or not is_runtime(frame):
                shown = each
                yield self.decorate(each, machine)
            else:
                yield from (Awaiting(shown, waiting) for waiting in awaiters_at(frame))

    @staticmethod
    def decorate(frame: Any, machine: Optional[Machine]) -> Any:
        try:
            return Running(frame, machine) if machine and machine.function() else Other(frame)
        except UNREADABLE:
            return Other(frame)


def register() -> None:
    gdb.frame_filters[Filter.name] = Filter()
