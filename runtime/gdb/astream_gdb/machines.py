"""Runs of marked functions, and how they wait for one another."""

import re
from typing import Any, Iterator, Optional

import gdb  # type: ignore

from .memory import DETAIL, Object, dynamic, word_at

RUNNING, FINISHED = -1, -2
PLAIN_STATES = {RUNNING: "running", FINISHED: "finished", -3: "not started"}
FIRST_YIELD = -4
GENERATED = r"as\d*_"

# The member through which each of the runtime's classes leads to a machine.
LEADS_TO = {
    "astream::enumerator": "stream_",
    "astream::generator": "inside_",
    "astream::task": "inside_",
    DETAIL + "direct_loop": "cursor",
    DETAIL + "erased_cursor": "stream_",
    DETAIL + "erased_generator": "machine_",
    DETAIL + "handle": "object_",
    DETAIL + "indirect_site": "operand",
    DETAIL + "inline_cursor": "stream_",
    DETAIL + "inline_enumerator": "stream_",
    DETAIL + "inline_enumerator::own_node": "machine_",
    DETAIL + "inline_task_site": "child",
    DETAIL + "machine_node": "machine_",
    DETAIL + "pattern_loop": "enumerator",
    DETAIL + "rooted_await": "site_",
    DETAIL + "started_task": "site_",
    DETAIL + "storage": "value",
    DETAIL + "task_site": "operand",
}

Variable = tuple[str, Object]


def unescape(name: str) -> str:
    raw = re.sub(rb"_([0-9a-f]{2})", lambda byte: bytes.fromhex(byte[1].decode()), name.encode())
    return raw.decode(errors="replace")


class Machine:
    """One run of a marked function. `node` holds it, if it is called through a virtual function.

    plugin/emit/DebugNotes.h describes the notes.
    """

    def __init__(self, run: Object, node: Optional[Object]) -> None:
        self.run, self.node = run, node
        activation = run.bases()[0]
        self.frame = activation["frame_"]
        self.state = int(self.frame["state"].value())
        # Only the general form keeps its arguments apart, and its locals in one union.
        self.call = activation.find("call_")
        self.native = self.frame.template == DETAIL + "coroutine_run"
        general = self.call and not self.native
        self.locals = self.frame["locals"]["value"] if general else self.frame
        carrier = (self.locals.type.fields()[-1].type if general
                   else activation.bases()[0].type if self.native
                   else activation.bases()[0].bases()[0].type)
        notes = carrier.strip_typedefs().template_argument(0).fields()
        self.notes: dict[str, int] = {n.name.rpartition("::")[2]: n.enumval for n in notes}
        self.point = f"{'await' if self.state >= 0 else 'yield'}_{abs(self.state)}"

    def texts(self, pattern: str) -> list[str]:
        found = (re.fullmatch(pattern + "_(.*)", note) for note in self.notes)
        return [unescape(match[1]) for match in found if match]

    def function(self) -> str:
        return self.texts("function")[0]

    def line(self) -> Optional[int]:
        """Where it is suspended, if that is known."""
        return self.notes.get(self.point + "_line")

    def __str__(self) -> str:
        function = self.function()
        if self.state in PLAIN_STATES:
            return f"{function} ({PLAIN_STATES[self.state]})"
        verb = "awaiting" if self.state >= 0 else "yielded"
        line = self.line()
        if line is None:
            return f"{function} (awaiting in a native coroutine)"
        return f"{function} ({verb} at {self.texts('file')[0]}:{line})"

    def arguments(self) -> Iterator[Variable]:
        """A lambda's captures or `this`, and then the parameters."""
        names = self.texts(r"parameter_\d+")
        if not self.call:
            for name in names:
                yield re.sub(f"^{GENERATED}this$", "this", name), self.frame[name]
            return
        _, closure, *held = self.call.bases()
        if closure.template == DETAIL + "native_body":
            closure = closure["body"]
        for capture in closure.type.fields():
            if capture.name and not capture.is_base_class:
                yield capture.name.removeprefix("__"), closure.part(capture)
        for number, argument in enumerate(held):
            name = names[number] if number < len(names) else ""
            yield name or f"argument {number + 1}", argument["value"]

    def member(self, number: int) -> Variable:
        """What holds one of the plan's places."""
        name = self.texts(f"member_{number}")[0]
        held = self.locals[name]["value"] if self.call else self.locals[name]
        return (self.texts(f"variable_{number}") or [name])[0], (
            held["value"] if held.template == DETAIL + "cell" else held)

    def live(self) -> list[Variable]:
        """The members that hold a value, outermost first. Generated ones are among them."""
        found = []
        number = self.notes.get(self.point + "_local")
        while number is not None:
            found.append(self.member(number))
            number = self.notes.get(f"local_{number}_outer")
        return found[::-1]

    def variables(self) -> Iterator[Variable]:
        yield from self.arguments()
        yield from (local for local in self.live() if not re.match(GENERATED, local[0]))

    def current(self) -> Optional[Object]:
        if self.state > FIRST_YIELD:
            return None
        room = self.frame["current"]
        return Object(room.address, room.type.template_argument(0))

    def site(self) -> Optional[Object]:
        """What the co_await in hand keeps."""
        if self.point + "_site" in self.notes:
            return self.member(self.notes[self.point + "_site"])[1]
        end = self.locals.address + self.locals.type.sizeof
        for member in self.locals.type.fields() if self.call and not self.native else []:
            for base in self.locals.part(member).bases():
                state, of, from_back = (base.type.template_argument(i) for i in range(3))
                if int(state) == self.state:
                    return Object(end - int(from_back), of)
        return None

    def awaited(self) -> Optional["Machine"]:
        if self.state < 0:
            return None
        loops = [held for name, held in self.live() if re.match(GENERATED + "loop", name)]
        child = machine_in(self.site() or (loops[-1] if loops else None))
        return child if child and child.state >= 0 else None

    def awaiters(self) -> list["Machine"]:
        """From the nearest node above down to this machine: inline ones lie in between."""
        if not self.node or self.state < 0:
            return []
        chain = self.down_from(self.node["parent"].pointee())
        below = chain[-1].awaited() if chain else None
        # The parent of an outermost node is the innermost one, from which no way leads here.
        return chain if below else self.down_from(caller_of(self.node))

    def down_from(self, node: Optional[Object]) -> list["Machine"]:
        chain = []
        outer = machine_in(node)
        while outer and outer.run.address != self.run.address:
            chain.append(outer)
            outer = outer.awaited()
        return chain


def caller_of(node: Object) -> Optional[Object]:
    """The node that awaits the value_task of an enumerator's pending call."""
    calls = node.find("calls_")
    waiter = calls["value"]["waiter_"].pointee() if calls else None
    if not waiter or word_at(waiter["next"]["callback_"].address):
        return None
    root = dynamic(word_at(waiter["next"]["target_"].address))
    return root["parent"].pointee() if root else None


def owned_by(result: Object) -> Optional[Object]:
    """What a value_task owns: a virtual table, and then the promise."""
    if not result["owner_"].value():
        return None
    promise = result["promise_"]
    return dynamic(word_at(promise.address)
                   - max(promise.type.sizeof, result.type.template_argument(0).alignof))


def machine_in(holder: Optional[Object]) -> Optional[Machine]:
    node = None
    while holder:
        if holder.template == DETAIL + "machine":
            return Machine(holder, node)
        if holder.type.code == gdb.TYPE_CODE_PTR:
            holder = holder.pointee()
        elif holder.template == "astream::value_task":
            holder = owned_by(holder)
        elif holder.template in LEADS_TO:
            if holder.template != DETAIL + "storage":
                node = holder if holder.find("parent") else None
            holder = holder[LEADS_TO[holder.template]]
        else:
            break
    return None


def machine_of(value: Any) -> Optional[Machine]:
    if value.type.strip_typedefs().code in (gdb.TYPE_CODE_REF, gdb.TYPE_CODE_RVALUE_REF):
        value = value.referenced_value()
    return None if value.address is None else machine_in(Object(int(value.address), value.type))


def chain_through(machine: Machine) -> list[Machine]:
    """Innermost first."""
    chain = [machine]
    while inner := chain[-1].awaited():
        chain.append(inner)
    chain.reverse()
    while outer := chain[-1].awaiters():
        chain += reversed(outer)
    return chain
