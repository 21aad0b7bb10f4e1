"""The bodies that await a running one, but are on no stack."""

from typing import Any, Iterator, Optional

from .frames import UNREADABLE, name_of, this_of, variable
from .machines import Machine, machine_in
from .memory import DETAIL, Object, dynamic, word_at


def nested_in(nest: Object) -> Iterator[Machine]:
    """The streams that wait in an `elements_of` below the outermost one, innermost first."""
    site = nest["innermost_"].pointee()
    while site and (site := site["outer_"].pointee()):
        source = site["source_"]
        if machine := machine_in(source.find("cursor_") or source["run_"]):
            yield machine


def held_by(node: Object) -> list[Machine]:
    """A node's own machine and the inline ones that it waits in, innermost first."""
    found: list[Machine] = []
    machine = machine_in(node)
    while machine and (not machine.node or machine.node.address == node.address):
        found.insert(0, machine)
        site = machine.site()
        if site and site.template == DETAIL + "nest":
            return [*nested_in(site), *found]
        machine = machine.awaited()
    return found


def waiting_root(root: Object) -> Optional[Object]:
    """The chain that awaits the value_task for which this one works."""
    calls = root.find("calls_")
    link = (calls["value"] if calls else root).find("waiter_")
    waiter = link.pointee() if link else None
    if not waiter or word_at(waiter["next"]["callback_"].address):
        return None
    return dynamic(word_at(waiter["next"]["target_"].address))


def above(node: Object, root: Optional[Object]) -> Iterator[Machine]:
    """Nodes that wait form a ring, in which the root leads back to the innermost."""
    while root:
        if node.address != root.address:
            caller = node["parent"].pointee()
        else:
            root = waiting_root(root)
            caller = root["parent"].pointee() if root else None
        if not caller:
            return
        yield from held_by(caller)
        node = caller


def awaiters_at(frame: Any) -> list[Machine]:
    """Those that belong in a backtrace at the place of one of the runtime's frames."""
    try:
        name, this = name_of(frame), this_of(frame)
        if this and name.endswith(DETAIL + "nest::go_on"):
            return list(nested_in(this))
        if not this or this.template != DETAIL + "machine_node":
            return []
        by = variable(frame, "by")
        caller = name_of(frame.older())
        if by is None or not caller.startswith(DETAIL + "driver::"):
            return []
        driver = Object(int(by.referenced_value().address), by.type.target())
        return list(above(this, dynamic(driver["root"].address)))
    except UNREADABLE:
        return []
