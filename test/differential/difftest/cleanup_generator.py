"""Writes one random program twice: in C++, and in the Python that cleanup_model runs."""

import itertools
import random
import re
from dataclasses import dataclass, field, replace

MOST_DEPTH = 4
AWAITS = re.compile(r"co_await|await_using")
EXCEPTIONS = {"std::runtime_error": "RuntimeError", "std::logic_error": "LogicError"}
CAUGHT = {**EXCEPTIONS, "std::exception": "Exception", "...": "Exception"}


@dataclass
class Code:
    cpp: list[str] = field(default_factory=list)
    python: list[str] = field(default_factory=list)

    def __add__(self, other: "Code") -> "Code":
        return Code(self.cpp + other.cpp, self.python + other.python)

    def under(self, cpp_head: str, python_head: str, cpp_tail: str = "}") -> "Code":
        return Code([f"{cpp_head} {{".lstrip(), *indent(self.cpp), cpp_tail],
                    [f"{python_head}:", *indent(self.python)])


@dataclass
class Function:
    name: str
    result: str
    code: Code = field(default_factory=Code)

    @property
    def is_stream(self) -> bool:
        return "task" not in self.result


@dataclass(frozen=True)
class Place:
    """What may be written at a point in a body."""

    depth: int = 0
    variables: tuple[str, ...] = ("n",)
    jumps: tuple[tuple[str, str], ...] = ()  # Each in C++ and in Python.
    may_await: bool = True
    may_yield: bool = False

    def without(self, *words: str) -> "Place":
        return replace(self, jumps=tuple(jump for jump in self.jumps if jump[0] not in words))

    def with_jumps(self, *jumps: tuple[str, str]) -> "Place":
        return replace(self, jumps=self.without(*(jump[0] for jump in jumps)).jumps + jumps)

    def with_variable(self, name: str) -> "Place":
        return replace(self, variables=(*self.variables, name))

    def in_loop(self, variable: str) -> "Place":
        return self.with_variable(variable).with_jumps(("break;", "break"),
                                                       ("continue;", "continue"))


def indent(lines: list[str]) -> list[str]:
    return [f"  {line}" for line in lines]


def line(cpp: str, *python: str) -> Code:
    return Code([cpp], list(python))


def landing(label: str, python: list[str]) -> list[str]:
    """Python that runs the lines, and goes on after them when they jump to the label."""
    return ["try:", *indent(python), "except Jump as jump:",
            f"  if jump.args[0] != '{label}': raise"]


class Generator:
    def __init__(self, rng: random.Random, native_only: bool) -> None:
        self.rng = rng
        self.native_only = native_only
        self.numbers = itertools.count(1)
        self.functions: list[Function] = []
        self.budget = 0

    def name(self, prefix: str) -> str:
        return f"{prefix}{next(self.numbers)}"

    def add_function(self, is_stream: bool, budget: int) -> None:
        results = ["enumerable", "inline_enumerable", "enumerator"]
        function = Function(self.name("stream" if is_stream else "job"),
                            self.rng.choice(results if is_stream else ["task", "inline_task"]))
        self.budget = budget
        if is_stream:
            place = Place(may_yield=True, jumps=(("co_return;", "return"),))
            last = self.yield_(place)
        else:
            returns = [("co_return n + 1;", "return v.n + 1"),
                       ("co_return co_await t::later(n);", "return await w.later(v.n)")]
            place = Place(jumps=tuple(returns))
            last = line(*self.rng.choice(returns))
        body = self.block(place, self.rng.randint(2, 5), last)
        body.python.insert(0, "v = Locals(n=n)")
        generic = self.rng.random() < 0.2
        type_ = "T" if generic else "int"
        mark = "async_iterator" if is_stream else "async"
        head = f"[[{mark}]] astream::{function.result}<{type_}> {function.name}({type_} n)"
        function.code = body.under(
            f"template <class T>\n{head}" if generic else head,
            f"async def {function.name}({'run, ' if is_stream else ''}n)")
        if is_stream:
            function.code.python.append(
                f"{function.name} = lambda n, body={function.name}: Run(body, n)")
        self.functions.append(function)

    def block(self, place: Place, length: int = 0, last: Code | None = None) -> Code:
        """The statements of a C++ block. `s` and its depth name the Python scope."""
        place = replace(place, depth=place.depth + 1)
        code = Code()
        for _ in range(length or self.rng.randint(1, 3)):
            if self.rng.random() < 0.08 and place.may_await:
                variable, (cpp, python) = self.name("c"), self.awaited(place)
                code += line(f"int {variable} = {cpp};", f"v.{variable} = {python}")
                code += self.show(variable)
                place = place.with_variable(variable)
            else:
                code += self.statement(place)
        if last:
            code += last
        elif self.rng.random() < 0.15:
            code += self.exit(place)
        if place.depth == 1:
            code = self.show("n") + code
        return Code(code.cpp, [f"async with w.scope() as s{place.depth}:", *indent(code.python)])

    def statement(self, place: Place) -> Code:
        self.budget -= 1
        nests = place.depth < MOST_DEPTH and self.budget > 0
        ours = not self.native_only
        streams = any(function.is_stream for function in self.functions)
        choices = [
            (self.say, 1), (self.noisy, 3), (self.conditional_exit, 3), (self.assign, 1),
            (self.await_, 3 * place.may_await), (self.yield_, 5 * place.may_yield),
            (self.await_using, 2 * (ours and place.may_await)),
            (self.if_, 2 * nests), (self.loop, 2 * nests), (self.switch, nests),
            (self.try_, 4 * nests), (self.labelled, nests), (self.defer, 5 * (nests and ours)),
            (self.for_co_await, 9 * (nests and ours and streams and place.may_await)),
        ]
        makers, weights = zip(*choices)
        return self.rng.choices(makers, weights)[0](place)

    def value(self, place: Place) -> tuple[str, str]:
        text = f"{self.rng.choice(place.variables)} + {self.rng.randint(0, 9)}"
        return text, f"v.{text}"

    def condition(self, place: Place) -> tuple[str, str]:
        modulus = self.rng.randint(2, 3)
        cpp, python = self.value(place)
        if place.may_await and self.rng.random() < 0.15:
            cpp, python = self.awaited(place)
        return f"({cpp}) % {modulus} == 0", f"({python}) % {modulus} == 0"

    def awaited(self, place: Place) -> tuple[str, str]:
        cpp, python = self.value(place)
        tasks = [function.name for function in self.functions if not function.is_stream]
        callee = self.rng.choice(["t::later", "t::now", *tasks, *tasks])
        return f"co_await {callee}({cpp})", f"await {callee.replace('t::', 'w.')}({python})"

    def show(self, variable: str) -> Code:
        return line(f't::say("{variable} is ", {variable});',
                    f"w.say('{variable} is ', v.{variable})")

    def say(self, place: Place) -> Code:
        label, (cpp, python) = self.name("at"), self.value(place)
        return line(f't::say("{label} ", {cpp});', f"w.say('{label} ', {python})")

    def noisy(self, place: Place) -> Code:
        name = self.name("v")
        return line(f't::noisy {name}("{name}");', f"s{place.depth}.noisy('{name}')")

    def assign(self, place: Place) -> Code:
        cpp, python = self.awaited(place) if place.may_await else self.value(place)
        return line(f"n = ({cpp}) % 10;", f"v.n = ({python}) % 10")

    def await_(self, place: Place) -> Code:
        if self.rng.random() < 0.3:
            return self.assign(place)
        return line("co_await nap();", "await w.nap()")

    def yield_(self, place: Place) -> Code:
        cpp, python = self.awaited(place) if self.rng.random() < 0.2 else self.value(place)
        return line(f"co_yield {cpp};", f"item = {python}", "if run.disposing: return",
                    "yield item")

    def exit(self, place: Place) -> Code:
        why, type_ = self.name("x"), self.rng.choice(list(EXCEPTIONS))
        exits = [(f'throw {type_}("{why}");', f"raise {EXCEPTIONS[type_]}('{why}')")]
        if place.may_await:
            exits.append((f'co_await t::fail("{why}");', f"await w.fail('{why}')"))
        # The innermost jumps come last, and are the rarest to be possible.
        return line(*self.rng.choice([*exits, *place.jumps, *place.jumps[-2:]]))

    def conditional_exit(self, place: Place) -> Code:
        (cpp, python), leave = self.condition(place), self.exit(place)
        return line(f"if ({cpp}) {leave.cpp[0]}", f"if {python}: {leave.python[0]}")

    def if_(self, place: Place) -> Code:
        cpp, python = self.condition(place)
        code = self.block(place).under(f"if ({cpp})", f"if {python}")
        if self.rng.random() < 0.4:
            code += self.block(place).under("else", "else")
        return code

    def loop(self, place: Place) -> Code:
        i, count = self.name("i"), self.rng.randint(2, 3)
        body = self.block(place.in_loop(i))
        python = f"for v.{i} in range({count})"
        shape = self.rng.choice(["for", "while", "do", "range"])
        if shape == "for":
            return body.under(f"for (int {i} = 0; {i} < {count}; ++{i})", python)
        if shape == "while":
            return line(f"int {i} = -1;") + body.under(f"while (++{i} < {count})", python)
        if shape == "do":
            return line(f"int {i} = 0;") + body.under("do", python, f"}} while (++{i} < {count});")
        values = ", ".join(map(str, range(count)))
        return (self.show(i) + body).under(f"for (int {i} : {{{values}}})", python)

    def switch(self, place: Place) -> Code:
        label, (cpp, python) = self.name("switch"), self.value(place)
        leave = ("break;", f"raise Jump('{label}')")
        cases = Code()
        for number, head in enumerate(["case 0:", "case 1:", "default:"]):
            cases += self.block(place.with_jumps(leave), 1).under(head, f"if v.{label} <= {number}")
            if number < 2 and self.rng.random() < 0.3:
                cases += line("[[fallthrough]];")
            else:
                cases += line("break;", f"if v.{label} <= {number}: {leave[1]}")
        return Code([f"switch (({cpp}) % 3) {{", *cases.cpp, "}"],
                    [f"v.{label} = ({python}) % 3", *landing(label, cases.python)])

    def labelled(self, place: Place) -> Code:
        label = self.name("past")
        jump = (f"goto {label};", f"raise Jump('{label}')")
        inner = place.with_jumps(jump)
        cpp, python = self.condition(place)
        last = line(f"if ({cpp}) {jump[0]}", f"if {python}: {jump[1]}") + self.say(place)
        body = self.block(inner, last=last)
        return Code(["{", *indent(body.cpp), "}", f"{label}:;"], landing(label, body.python))

    def try_(self, place: Place) -> Code:
        code = self.block(place, last=self.conditional_exit(replace(place, jumps=())))
        code = code.under("try", "try")
        types = self.rng.sample(list(EXCEPTIONS), self.rng.randint(0, 2))
        if not types or self.rng.random() < 0.4:
            types.append(self.rng.choice(["std::exception", "..."]))
        for type_ in types:
            name = self.name("e")
            inner = place.with_jumps(("throw;", f"raise {name}"))
            if self.native_only:
                inner = replace(inner, may_await=False, may_yield=False,
                                jumps=tuple(j for j in inner.jumps if not AWAITS.search(j[0])))
            # The exception is read last, so that it must outlive the handler's suspensions.
            what = "current_what()" if type_ == "..." else f"{name}.what()"
            last = line(f't::say("{name} is ", {what});', f"w.say('{name} is ', {name})")
            if self.rng.random() < 0.25:
                last += self.exit(inner)
            head = "catch (...)" if type_ == "..." else f"catch (const {type_}& {name})"
            code += self.block(inner, last=last).under(head, f"except {CAUGHT[type_]} as {name}")
        return code

    def defer(self, place: Place) -> Code:
        name = self.name("defer")
        inner = replace(place, jumps=(), may_yield=False,
                        may_await=place.may_await and self.rng.random() < 0.75)
        body = self.block(inner)
        code = (self.say(place) + body).under("[[defer]]", f"async def {name}()")
        awaits = any(AWAITS.search(text) for text in body.cpp)
        code.python.append(f"s{place.depth}.defer({name}, awaits={awaits})")
        return code

    def await_using(self, place: Place) -> Code:
        by_pointer = self.rng.random() < 0.4
        flaws = ["none"] * 5 + ["instant", "bad_close", "bad_close", "bad_open"]
        declarators, python = [], []
        for _ in range(self.rng.choice([1, 1, 1, 2])):
            name, flaw = self.name("r"), self.rng.choice(flaws + ["absent"] * by_pointer)
            maker = "co_await acquire" if by_pointer else "resource"
            declarators.append(f'{name} = {maker}("{name}", flaw::{flaw})')
            python += ["await w.nap()"] * by_pointer
            python.append(f"s{place.depth}.resource('{name}', '{flaw}')")
        return line(f"[[await_using]] auto {', '.join(declarators)};", *python)

    def for_co_await(self, place: Place) -> Code:
        item, (cpp, python) = self.name("item"), self.value(place)
        source = self.rng.choice([each.name for each in self.functions if each.is_stream])
        type_ = self.rng.choice(["int", "auto", "const auto&", "auto&&"])
        loop = (self.show(item) + self.block(place.in_loop(item))).under(
            f"for co_await ({type_} {item} : {source}({cpp}))",
            f"async for v.{item} in owner.loop_over({source}({python}))")
        return Code(loop.cpp, ["async with w.scope() as owner:", *indent(loop.python)])


def generate_functions(rng: random.Random, native_only: bool, streams: float) -> list[Function]:
    """Some functions, each of which may use those before it. The last is the one to drive, and is
    a stream with the probability `streams`."""
    generator = Generator(rng, native_only)
    for _ in range(rng.choice([0, 1, 2, 2, 3])):
        generator.add_function(is_stream=not native_only and rng.random() < 0.65, budget=6)
    generator.add_function(is_stream=rng.random() < streams, budget=14)
    return generator.functions
