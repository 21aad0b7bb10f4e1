"""The reference for clean-up: what a program does as Python async generators and coroutines.

Python supplies suspension, exceptions, jumps and disposal (`aclose`). Handlers catch only
`Exception`, so none sees a disposal. This module adds what Python lacks: destructors and
defer blocks (`Scope`), `goto` (`Jump`), a yield during disposal (`Run`) and abandonment.
"""

import functools
import types
from collections.abc import AsyncGenerator, Awaitable, Callable, Coroutine, Generator
from typing import Any

Action = Callable[[], Awaitable[None]]


class LogicError(Exception):
    pass


class Jump(BaseException):
    """A `goto`, or a `break` in a switch, on its way to the label that it names."""


class Abandon(BaseException):
    """Unwinds a body that was destroyed while suspended."""


@types.coroutine
def suspend() -> Generator[None, None, None]:
    yield


class World:
    """The trace of one run, and the functions of preludes/cleanup.cpp."""

    def __init__(self) -> None:
        self.trace: list[str] = []
        self.items = 0
        self.suspensions = 0
        self.abandoned = False

    def say(self, *parts: object) -> None:
        self.trace.append("".join(map(str, parts)))

    async def nap(self) -> None:
        await suspend()
        self.say("woke")

    async def later(self, value: int) -> int:
        await suspend()
        return value

    async def now(self, value: int) -> int:
        return value

    async def fail(self, why: str) -> None:
        await suspend()
        raise RuntimeError(why)

    def scope(self) -> "Scope":
        return Scope(self)


class Run:
    """An enumerator. Its body reads `disposing` at each yield, and returns if that is set."""

    def __init__(self, body: Callable[["Run", int], AsyncGenerator[int, None]], n: int) -> None:
        self.disposing = False
        self.items = body(self, n)

    async def dispose(self) -> None:
        self.disposing = True
        await self.items.aclose()


class Scope:
    """A C++ block: on any exit its clean-ups run last first, and the latest exception wins."""

    def __init__(self, world: World) -> None:
        self.world = world
        self.cleanups: list[tuple[Action, bool]] = []

    def defer(self, action: Action, awaits: bool) -> None:
        self.cleanups.append((action, awaits))

    def noisy(self, name: str) -> None:
        async def destroy() -> None:
            self.world.say("-", name)

        self.world.say("+", name)
        self.defer(destroy, awaits=False)

    def resource(self, name: str, flaw: str) -> None:
        async def close() -> None:
            self.world.say("closing ", name)
            if flaw != "instant":
                await suspend()
            if flaw == "bad_close":
                raise RuntimeError(f"close {name}")
            self.world.say("closed ", name)

        if flaw == "bad_open":
            self.world.say("+", name)
            self.world.say("-", name)
            raise RuntimeError(f"open {name}")
        if flaw != "absent":
            self.noisy(name)
            self.defer(close, awaits=True)

    def loop_over(self, run: Run) -> AsyncGenerator[int, None]:
        # Abandonment does not skip this: it passes through aclose to the inner body's scopes.
        self.defer(run.dispose, awaits=False)
        return run.items

    async def __aenter__(self) -> "Scope":
        return self

    async def __aexit__(self, _type: object, leaving: BaseException | None, _where: object) -> None:
        pending = leaving
        for action, awaits in reversed(self.cleanups):
            abandoning = self.world.abandoned and isinstance(pending, (Abandon, GeneratorExit))
            if abandoning and awaits:
                continue
            try:
                await action()
            except (Exception, Abandon) as error:
                if not abandoning:
                    pending = error
        if pending is not None and pending is not leaving:
            raise pending


Driver = Callable[[World, Any], Coroutine[None, None, None]]


async def finish(world: World, task: Awaitable[int]) -> None:
    try:
        world.say("result ", await task)
    except Exception as error:
        world.say("threw ", error)


async def iterate(world: World, run: Run) -> None:
    async for item in run.items:
        world.say("item ", item)


def pull(limit: int) -> Driver:
    async def driver(world: World, run: Run) -> None:
        try:
            while world.items < limit:
                world.say("item ", await anext(run.items))
                world.items += 1
            world.say("stop")
        except StopAsyncIteration:
            world.say("end")
        except Exception as error:
            world.say("threw ", error)
        try:
            await run.dispose()
            world.say("disposed")
        except Exception as error:
            world.say("dispose threw ", error)

    return driver


@functools.lru_cache(maxsize=8)
def compiled(source: str) -> types.CodeType:
    return compile(source, "<generated program>", "exec")


def play(source: str, name: str, argument: int, driver: Driver, abandon_at: int) -> World:
    """Drives one call of a generated function, abandoning it at a suspension unless that is 0."""
    world = World()
    names: dict[str, Any] = {"w": world, "Run": Run, "Jump": Jump, "LogicError": LogicError,
                             "Locals": types.SimpleNamespace}
    exec(compiled(source), names)
    steps = driver(world, names[name](argument))
    try:
        while True:
            steps.send(None)
            world.suspensions += 1
            if world.suspensions == abandon_at:
                world.abandoned = True
                world.say("abandon")
                steps.throw(Abandon())
                raise AssertionError("the model suspended during abandonment")
    except Abandon:
        world.say("abandoned")
    except StopIteration:
        pass
    return world
