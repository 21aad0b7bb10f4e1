"""Objects in the program's memory."""

import re
from typing import Any, Optional

import gdb  # type: ignore

DETAIL = "astream::detail::"


def without_arguments(name: str) -> str:
    removed = 1
    while removed:
        name, removed = re.subn(r"<[^<>]*>", "", name)
    return name


def template_of(of: Any) -> str:
    """A class's name without its template arguments."""
    return without_arguments(str(of.strip_typedefs().unqualified().tag or ""))


def word_at(address: int) -> int:
    return int(gdb.Value(address).cast(gdb.lookup_type("void").pointer().pointer()).dereference())


class Object:
    """An address with a type.

    A gdb.Value looks up its dynamic type by name, which fails with a warning if that name holds a
    class that is local to a function, as machines are.
    """

    def __init__(self, address: int, of: Any) -> None:
        self.address, self.type = address, of.strip_typedefs()
        if self.type.code in (gdb.TYPE_CODE_REF, gdb.TYPE_CODE_RVALUE_REF):
            self.address, self.type = word_at(address), self.type.target().strip_typedefs()
        self.template = template_of(self.type)

    def value(self) -> Any:
        return gdb.Value(self.address).cast(self.type.pointer()).dereference()

    def part(self, field: Any) -> "Object":
        return Object(self.address + field.bitpos // 8, field.type)

    def bases(self) -> list["Object"]:
        return [self.part(field) for field in self.type.fields() if field.is_base_class]

    def find(self, name: str) -> Optional["Object"]:
        for field in self.type.fields():
            if field.name == name:
                return self.part(field)
        inner = (self.part(field) for field in self.type.fields()
                 if field.is_base_class or not field.name)
        return next(filter(None, (part.find(name) for part in inner)), None)

    def __getitem__(self, name: str) -> "Object":
        found = self.find(name)
        if not found:
            raise gdb.error(f"{self.template} has no member {name} in the debug information")
        return found

    def pointee(self) -> Optional["Object"]:
        address = word_at(self.address)
        if not address:
            return None
        target = Object(address, self.type.target())
        return dynamic(address) if re.fullmatch(DETAIL + r"\w*node", target.template) else target


def dynamic(address: int) -> Optional[Object]:
    """The object at an address, as the class that defines its first virtual function."""
    block, function = gdb.block_for_pc(word_at(word_at(address))), None
    while block:  # to the outermost function, since the address may be in inlined code
        function, block = block.function or function, block.superblock
    return Object(address, function.type.fields()[0].type.target()) if function else None
