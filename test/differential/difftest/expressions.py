"""The kinds `expressions` and `templates`: random bodies, against native coroutines.

Program N of both kinds has the same body, up to the first form that a template may refuse. In the
template, parameters hide the prelude's types and variables, which makes their uses dependent.
"""

import itertools
import random
import re
from dataclasses import dataclass

from .batch import Batches, Program
from .expression_forms import EXPRESSIONS, LEAVES, STATEMENTS, Form
from .report import Report
from .toolchain import Toolchain

HOLE = re.compile(r"\$(\w+)")
MACHINE_NAMES = ["state", "current", "disposeMode", "move_next"]
TYPES = ["obj", "pin", "point", "couple", "segment", "alias", "watcher", "crate", "row", "loud"]
VARIABLES = ["shared", "ticks", "table", "fixture", "successor", "dial", "parcel", "cursor",
             "action", "method", "handle", "desk", "copying", "forwarding"]
# How often a template keeps a form that it may refuse. Most of them make a temporary that only an
# instantiation reveals, which is an error if it has to outlive a suspension.
UNWRITTEN_SHARE = 0.005
Scope = dict[str, list[str]]  # For each sort of hole, the variables that can fill it.


@dataclass
class Expression:
    text: str
    suspends: bool = False
    effect: bool = False  # It traces, or may throw.
    late_effect: bool = False  # It has an effect that none of its suspensions comes after.


def order_is_fixed(operands: list[Expression]) -> bool:
    """Whether unsequenced operands give one trace, whichever compiler builds the lowered code.

    The lowering evaluates what is written before a suspension before it. The operands from the
    last suspension on are left to the compiler, so only one of them may have an effect.
    """
    return sum(operand.late_effect for operand in from_last_suspension(operands)) <= 1


def from_last_suspension(operands: list[Expression]) -> list[Expression]:
    return operands[max((i for i, each in enumerate(operands) if each.suspends), default=0):]


class Generator:
    def __init__(self, rng: random.Random, generic: bool, yields: bool) -> None:
        self.rng = rng
        self.numbers = itertools.count(1)
        self.generic = generic
        self.yields = yields

    def choose(self, forms: list[Form], may_suspend: bool = True) -> Form:
        forms = [form for form in forms
                 if (may_suspend or not (form.awaits or "({" in form.text))
                 and (self.yields or "co_yield" not in form.text)
                 and not (self.yields and "co_return $" in form.text)]
        chosen = self.rng.choices(forms, [form.weight for form in forms])[0]
        # In a yield such a temporary may end early instead, and then the traces would differ.
        if self.generic and chosen.unwritten and (self.rng.random() > UNWRITTEN_SHARE
                                                  or self.yields):
            return self.choose(forms, may_suspend)
        return chosen

    def atom(self, hole: str, scope: Scope) -> str | None:
        if hole == "name":
            return f'"t{next(self.numbers)}"'
        if hole == "digit":
            return str(self.rng.randint(1, 9))
        if hole == "type":
            return "T" if self.generic else "int"
        if hole == "two":
            return "pack..." if self.generic else "shared, ticks"
        return self.rng.choice(scope[hole]) if hole in scope else None

    def expression(self, hole: str, scope: Scope, depth: int, may_suspend: bool) -> Expression:
        if (atom := self.atom(hole, scope)) is not None:
            return Expression(atom)
        if hole.startswith("plain_"):
            hole, may_suspend = hole.removeprefix("plain_"), False
        while True:
            table = EXPRESSIONS if depth > 0 and self.rng.random() < 0.85 else LEAVES
            form = self.choose(table[hole], may_suspend)
            if found := self.fill(form, scope, depth - 1, may_suspend):
                return found

    def fill(self, form: Form, scope: Scope, depth: int, may_suspend: bool) -> Expression | None:
        """Fills a form's holes. Gives nothing if the result would depend on the compiler."""
        operands = [self.expression(hole, scope, depth, may_suspend)
                    for hole in HOLE.findall(form.text)]
        texts = iter(operands)
        text = HOLE.sub(lambda _: next(texts).text, form.text)
        if form.right_first:
            operands.reverse()
        if form.default_argument:
            operands.append(Expression("", effect=True, late_effect=True))
        if not form.sequenced and not order_is_fixed(operands):
            return None
        effect = form.effect or any(operand.effect for operand in operands)
        if form.awaits or form.effect:
            late_effect = form.effect
        elif form.sequenced:
            late_effect = effect  # A branch may skip the suspension.
        else:
            late_effect = any(operand.late_effect for operand in from_last_suspension(operands))
        return Expression(text, form.awaits or any(operand.suspends for operand in operands),
                          effect, late_effect)

    def statement(self, scope: Scope, depth: int) -> list[str]:
        """One statement. What it declares is added to the scope."""
        form = self.choose([each for each in STATEMENTS if depth < 2 or "BLOCK" not in each.text])
        # A nested block may hide an outer variable, or take a name that the machine uses too.
        name = f"a{next(self.numbers)}"
        if form.shadows:
            name = self.rng.choice([*scope["variable"][1:], *MACHINE_NAMES])
            scope = {hole: [text for text in texts if not re.search(rf"\b{name}\b", text)]
                     for hole, texts in scope.items()}
        tries = (self.fill(form, scope, self.rng.randint(1, 3), True) for _ in itertools.count())
        text = next(each.text for each in tries
                    if each and (each.suspends or self.rng.random() < 0.15))
        inner = {hole: list(texts) for hole, texts in scope.items()}
        target = inner if "BLOCK" in text else scope
        declared = [(hole, use.replace("@", name)) for hole, use in form.declares]
        for hole, use in declared:
            target[hole].append(use)
        lines = []
        for part in text.replace("@", name).split("\n"):
            if part == "BLOCK":
                lines += self.block(inner, depth + 1, self.rng.randint(1, 2), declared)
            else:
                lines.append(part)
        return lines

    def block(self, outer: Scope, depth: int, length: int,
              declared: list[tuple[str, str]]) -> list[str]:
        """Statements, and then a line that reads every variable that the block has declared."""
        scope = {hole: list(texts) for hole, texts in outer.items()}
        lines = [line for _ in range(length) for line in self.statement(scope, depth)]
        new = [(hole, use) for hole in scope for use in scope[hole][len(outer[hole]):]]
        spellings = {"object": "{}.value", "callable": "{}(1)", "array": "{0}[0], {0}[1]"}
        reads = [spellings.get(hole, "{}").format(use) for hole, use in declared + new]
        if reads:
            lines.append(f"show({{{', '.join(reads)}}});")
        return [f"  {line}" for line in lines]


def generate(seed: int, generic: bool = False) -> Program:
    rng = random.Random(f"expressions {seed}")
    result = rng.choice(["enumerable", "inline_enumerable", "enumerator", "task", "inline_task"])
    member = rng.random() < 0.3
    yields = "task" not in result
    generator = Generator(rng, generic, yields)
    scope: Scope = {"variable": ["n"], "assignable": ["shared"], "constant": ["ticks"],
                    "object": ["fixture"], "array": ["table"], "callable": ["successor"]}
    if member:
        scope["assignable"] += ["field", "this->field"]
    body = generator.block(scope, 0, rng.randint(2, 5), [("variable", "n")])
    mark, last = ("async_iterator", "co_yield") if yields else ("async", "co_return")
    head, parameters, call = [], "int n", "subject(3)"
    if generic:
        kinds = [*TYPES, "T", *(name.title() for name in VARIABLES)]
        head = [f"template <{', '.join(f'class {name}' for name in kinds)}, class... Pack>"]
        references = [*(f"{name.title()}& {name}" for name in VARIABLES), "Pack&... pack"]
        parameters = ", [[maybe_unused]] ".join(["T n", *references])
        call = f"subject<{', '.join(TYPES)}>(3, {', '.join(VARIABLES)}, shared, ticks)"
    lines = [*head, f"[[{mark}]] astream::{result}<int> subject({parameters}) {{",
             *body, f"  {last} {generator.expression('int', scope, 2, True).text};", "}"]
    if member:
        lines = ["template <class Field> struct owner {" if generic else "struct owner {",
                 f"  {'Field' if generic else 'int'} field = 4;",
                 *(f"  {line}" for line in lines), "};"]
        call = f"owner{'<int>' if generic else ''}().{call}"
    driver = {"enumerator": f"run_stream({call})", "task": f"run_task({call})"}.get(
        result.removeprefix("inline_"), f"run_stream({call}.get_async_enumerator())")
    lines += ["", "void drive() {", f"  sweep([] {{ {driver}; }});", "}", ""]
    return Program(seed, "\n".join(lines))


def run(tools: Toolchain, report: Report) -> None:
    Batches("expressions", "expressions.cpp", tools, report).run(generate, tools.options.routes)


def run_templates(tools: Toolchain, report: Report) -> None:
    batches = Batches("templates", "expressions.cpp", tools, report, may_refuse=True)
    batches.run(lambda seed: generate(seed, generic=True), tools.options.routes)
    summary = f"templates: {len(batches.refused)} of {tools.options.count} programs were refused"
    if 100 * len(batches.refused) >= max(tools.options.count, 101):
        report.fail(summary, f"that is 1 in 100 or more: {sorted(batches.refused)}")
    else:
        report.note(f"{summary}: {sorted(batches.refused)}" if batches.refused else summary)
