"""The grammar of the kind `expressions`. Its functions and types are in preludes/expressions.cpp.

A hole is filled with an expression or a variable:

    $int, $bool   a value                 $variable    an int that is a local or a parameter
    $obj          an `obj` prvalue        $assignable  any other int lvalue
    $ref          an `obj`, any category  $constant    an int that is only read
    $lvalue       an int lvalue           $object, $array, $callable   a variable of that sort
    $plain_X      an X with no suspension $name, $digit, $type         a label, a number, int or T
    $two          two int lvalues, which in a template are a pack

Other code changes `shared`, `ticks`, `table`, `dial`, `parcel`, `cursor`, `action`, `method`,
`handle` and `desk` during every suspension.

In a statement, @ is the name that it declares, and BLOCK stands for nested statements.

A lowering may move a by-value argument or a braced element into place after a later suspension.
So those forms have no effect between that suspension and the end of the call or the list, and
`consume` destroys its parameters itself: the move cannot show in the trace.
"""

from dataclasses import dataclass


@dataclass(frozen=True)
class Form:
    text: str
    weight: float = 1
    effect: bool = False  # It traces or may throw, after its operands and its own suspension.
    sequenced: bool = False  # C++ orders its operands.
    right_first: bool = False
    default_argument: bool = False  # It has one more operand, with an effect.
    unwritten: bool = False  # A template may refuse it, as its source does not show what it needs.
    shadows: bool = False
    declares: tuple[tuple[str, str], ...] = ()  # The sort of hole, and what can now fill it.

    @property
    def awaits(self) -> bool:
        return "co_await" in self.text or "({ co_yield" in self.text


def traced(text: str, weight: float = 1, **traits: bool) -> Form:
    return Form(text, weight, effect=True, **traits)


def ordered(text: str, weight: float = 1) -> Form:
    return Form(text, weight, sequenced=True)


def declaration(text: str, weight: float = 1, *, sequenced: bool = True, unwritten: bool = False,
                shadows: bool = False, **uses: str) -> Form:
    declares = tuple((hole, use) for hole, each in uses.items() for use in each.split())
    return Form(text, weight, sequenced=sequenced, unwritten=unwritten, shadows=shadows,
                declares=declares)


LEAVES = {
    "int": [Form("$digit"), Form("$variable", 2), Form("$assignable"), Form("$constant", 2),
            Form("$object.value", 0.5), traced("note($name, $digit)", 2),
            traced("pin($name, $digit).get()", 2), Form("(co_await t::later($digit))", 3)],
    "bool": [Form("odd($variable)"), Form("odd($constant)"), Form("(co_await t::later(true))")],
    "obj": [traced("obj($name, $digit)")],
    "ref": [Form("$object"), traced("obj($name, $digit)")],
    "lvalue": [Form("$variable", 2), Form("$assignable")],
}

EXPRESSIONS = {
    "int": [
        Form("(co_await t::later($int))", 5),
        Form("(co_await t::now($int))"),
        traced("(co_await loud($name, $int))", 2),
        traced("(co_await doubled($name, $int))"),
        traced("(co_await borrowed($ref))"),
        traced("(co_await [] [[async]] (int k) -> astream::task<int> "
               "{ co_return co_await loud($name, k); }($int))", 0.3),
        Form("($int + $int)", 5), Form("($int - $int)", 2), Form("($int ^ $int)"),
        Form("(-$int)", 0.3), Form("static_cast<int>($bool)"), Form("$lvalue"),
        Form("mix($int, $int, $int)", 3), Form("by_reference($int, $int)", 2),
        Form("(std::max)(+$int, +$int)", 0.5),
        ordered("($bool ? $int : $int)", 4),
        ordered("(static_cast<void>($ref), $int)"),
        traced("(note($name, $int), $int)", sequenced=True),
        traced("($bool ? throw oops($plain_int) : $int)", 0.15, sequenced=True),
        traced("($bool ? $int : throw oops($int))", 0.15, sequenced=True),
        traced("note($name, $int)", 2),
        traced("pin($name, $int).get()", 3),
        traced("pin($name, $int).plus($int)", 2, sequenced=True),
        traced("$ref.plus($int)", 2, sequenced=True),
        traced("$ref.get()"), traced("$ref[$int]"), traced("($ref + $ref)"),
        Form("(+$obj.value)"),
        traced("look($ref, $int)", 3), traced("look($int, $ref)", 2),
        traced("consume($obj, co_await t::later($int))", sequenced=True),
        traced("consume($obj, $obj, co_await t::later($int))", 0.5, sequenced=True),
        traced("converted($int)", 2, unwritten=True),
        traced("defaulted($int)", 2, unwritten=True, default_argument=True),
        traced("total({$int, $int, $int})", sequenced=True, unwritten=True),
        traced("total({$obj, co_await t::later($obj)})", 0.5, sequenced=True, unwritten=True),
        ordered("point{$int, $int}.sum()", 2),
        traced("couple{$obj, co_await t::later($obj)}.sum()", sequenced=True),
        traced("own(new pin($name, $int))->get()"),
        traced("own(new point{$int, $int})->sum()", 0.5, sequenced=True),
        traced("$callable($int)"),
        Form("([&] { return $variable + 1; }())", 0.5),
        Form("([k = $int] { return k + 1; }())", 0.5),
        ordered("([n, k = $int] { return n + k; }())", 0.5),
        Form("static_cast<int>(sizeof($variable))", 0.2),

        Form("(co_await raise_by($lvalue, $int))", 2),
        Form("action($int, $int)", 1.5), Form("desk.apply($int, $int)"),
        Form("handle->apply($int, $int)"), Form("handle->weigh($int, $int)"),
        Form("handle->peek($int, $int)"), Form("(desk.*method)($int, $int)", 0.5),
        Form("desk.any($int, $int)", 0.5), Form("desk.weigh(parcel, $int)"),
        Form("by_value(parcel, $int)"), Form("in_place(parcel, $int)"),
        Form("copying($int, $int)"), Form("forwarding($int, $int)"),
        Form("mix($two, $int)"), Form("desk.all($two, $int)", 0.5),
        Form("desk.some($two, $int)", 0.5, unwritten=True),
        Form("mix(dial, $int, $int)"), Form("by_reference(dial, $int)", 0.5), Form("(dial + $int)"),
        Form("(parcel + $int)"), Form("(parcel - $int)"), Form("($int * parcel)", 0.5),
        ordered("(parcel << $int)", 0.5), ordered("parcel[$int]", 0.5), ordered("cursor[$int & 0]"),
        ordered("point{dial, $int}.sum()"), ordered("point{.x = $int, .y = $int}.sum()"),
        ordered("alias{$lvalue, $int}.sum()", 1.5), ordered("crate{parcel, $int}.sum()"),
        ordered("crate{.load = parcel, .more = $int}.sum()", 0.5),
        ordered("segment{{$int, $int}, {$int, $int}}.sum()", 0.5),
        ordered("watcher{$lvalue, $int}.sum()"), Form("watcher($lvalue, $int).sum()", 0.5),
        ordered("std::pair<$type, long>{$int, $int}.first", 0.5),
        traced("converted($int, co_await t::later($int))", sequenced=True),
        traced("look(dial.read(), $ref)", 0.3),
        ordered("($int ?: $int)", 0.5),
        traced("({ pin kept($name, $int); note($name, $int); })", sequenced=True),
        traced("({ auto got = $int; if (odd(got + ticks)) co_return $digit; +got; })", 1.5,
               sequenced=True),
        traced("({ obj held($name, $int); if (held) throw oops(1); held.twin($name); }).get()", 0.3,
               sequenced=True),
        ordered("({ co_yield $int; $digit; })", 0.5),
    ],
    "bool": [
        Form("odd($int)", 3), Form("($int < $int)", 2), Form("(!$bool)", 0.5),
        ordered("($bool && $bool)", 3), ordered("($bool || $bool)", 3),
        Form("static_cast<bool>($ref)"),
    ],
    "obj": [
        traced("obj($name, $int)", 5), traced("obj{$name, $int}"), traced("make($name, $int)"),
        traced("$ref.twin($name)"), traced("(co_await t::later($obj))", 2),
        traced("(co_await produced($name, $int))"), ordered("($bool ? $obj : $obj)", 2),
    ],
    "ref": [
        Form("$obj", 5), Form("$object"), Form("same($ref)", 2),
        ordered("($bool ? same($ref) : same($ref))"),
    ],
    "lvalue": [
        Form("$array[$int & 1]", 3), ordered("($bool ? $lvalue : $lvalue)"),
        traced("pass($name, $lvalue)", 2), Form("(co_await lend($lvalue))", 2),
    ],
}

STATEMENTS = [
    Form("note($name, $int);", 4),
    Form('t::say($name, " ", $int, " ", $int);', 2),
    Form("static_cast<void>($ref);"),
    Form("co_await loud($name, $int);"),
    Form("co_yield $int;", 6),
    Form("co_yield {$int};", 0.5),
    ordered("$bool ? co_yield $int : void();", 0.5),
    ordered("(co_yield $int), note($name, $int);", 0.5),
    Form("$lvalue = $int;", 2, right_first=True),
    Form("$lvalue += $int;", 2, right_first=True),
    Form("++$lvalue;", 0.5),
    Form("desk.trays[$int & 1] = parcel;", right_first=True),
    Form("desk.trays[$int & 1] += $lvalue;", 0.5, right_first=True),
    Form("$lvalue = dial;", 0.5),
    ordered("if ($bool) throw oops($int);", 0.5),
    ordered("if ($bool) co_return $int;"),

    declaration("$type @ = $int;", 2, variable="@"),
    declaration("auto @ = $int;", variable="@"),
    declaration("int @ = $int, @b = @ + $int;", variable="@ @b"),
    declaration("const int @{$int};", constant="@"),
    declaration("int& @ = $lvalue;", variable="@"),
    declaration("int* @ = &$lvalue;", 0.5, assignable="(*@)"),
    declaration("decltype(auto) @ = ($lvalue);", 0.5, variable="@"),
    declaration("const int& @ = $int + 1;", constant="@"),
    declaration("const int& @ = obj($name, $int).value;", constant="@"),
    declaration("obj @($name, $int);", 2, object="@"),
    declaration("auto @ = $obj;", 2, object="@"),
    declaration("const obj& @ = $obj;", 2, object="@"),
    declaration("auto&& @ = $obj;", 2, object="@"),
    declaration("pin @{$name, $int};", constant="@.value"),
    declaration("const auto& @ = pin($name, $int);", constant="@.value"),
    declaration("const pin @ = $bool ? pin($name, $int) : pin($name, $int);", constant="@.value"),
    declaration("const wrapper& @ = $int;", unwritten=True, constant="@.value"),
    declaration("keeper @{$obj};", 0.5, unwritten=True, object="@.kept"),
    declaration("auto @ = own(new pin($name, $int));", constant="@->value"),
    declaration("int @[2] = {$int, $int};", array="@"),
    declaration("obj @[] = {$obj, co_await t::later($obj)};", object="@[0] @[1]"),
    declaration("couple @{$obj, co_await t::later($obj)};", object="@.first @.second"),
    declaration("std::initializer_list<int> @ = {$int, $int};", 0.5, unwritten=True,
                constant="@.begin()[1]"),
    declaration("auto [@, @b] = point{$int, $int};", assignable="@ @b"),
    declaration("const auto& [@, @b] = make_couple($name, $int);", object="@ @b"),
    declaration("auto& [@, @b] = table;", 0.5, assignable="@ @b"),
    declaration("alias @{$lvalue, $int};", constant="@.sum()"),
    declaration("crate @ = {parcel, $int};", constant="@.sum()"),
    declaration("watcher @($lvalue, $int);", 0.5, sequenced=False, constant="@.sum()"),
    declaration("$type @[] = {$two, $int};", 0.5, array="@"),
    declaration("auto @ = [kept = parcel, k = $int](int) { return k + kept.weight; };", 0.5,
                callable="@"),
    declaration("auto @ = [&](int k) { return k + $variable; };", callable="@"),
    declaration("auto @ = [=](int k) { return k + $variable; };", 0.5, callable="@"),
    declaration("auto @ = [kept = $obj](int k) { return k + kept.value; };", callable="@"),

    declaration("{\n  int @ = $int;\nBLOCK\n}", 2, shadows=True, variable="@"),
    ordered("if ($bool) {\nBLOCK\n} else {\nBLOCK\n}"),
    declaration("if (obj @ = $obj) {\nBLOCK\n}", object="@"),
    declaration("if (auto @ = $obj; $bool) {\nBLOCK\n}", object="@"),
    declaration("for (int @ = $int & 1; @ < 2 + ($int & 1); @ += 1 + ($int & 1)) {\nBLOCK\n}",
                constant="@"),
    ordered("int @ = 0;\nwhile (@++ < 2 && $bool) {\nBLOCK\n}"),
    declaration('int @b = 2;\nwhile (obj @{$name, @b-- > 0 ? $int | 1 : 0}) {\nBLOCK\n}', 0.5,
                object="@"),
    ordered("int @ = 0;\ndo {\nBLOCK\n} while ($bool && ++@ < 2);"),
    declaration("for (int @ : row($name, $int)) {\nBLOCK\n}", variable="@"),
    declaration("for (int @ : {$int, $int}) {\nBLOCK\n}", 0.5, unwritten=True, variable="@"),
    declaration("for (int @ = 0; @ < 2; ++@) {\n  note($name, pin($name, @).plus("
                "({ if ($bool) continue; if ($bool) break; $int; })));\nBLOCK\n}", constant="@"),
    ordered("switch ($int & 1) {\ncase 0: {\nBLOCK\n  break;\n}\ndefault: note($name, $int);\n}"),
    ordered('try {\nBLOCK\n} catch (const oops& @) {\n  t::say("caught ", @.what());\n}', 3),
]
