#include "lower/Steps.h"

#include "analysis/Syntax.h"
#include "lower/Jumps.h"
#include "lower/Strategy.h"

#include "llvm/Support/SaveAndRestore.h"

using namespace clang;

namespace astream {

/// Calls an awaiter's members on the line where it stands. See the runtime's `calls_of`.
constexpr llvm::StringLiteral AwaiterCalls =
    "[](auto $it, auto& $of, auto&... $pass) -> decltype(auto) { if constexpr (sizeof...($pass) > "
    "0) "
    "return $of.await_suspend($pass...); else if constexpr (decltype($it)::value) return "
    "$of.await_resume(); else return $of.await_ready(); }";

Temporary Steps::place(const Keep &What) {
  Temporary Place;
  if (Lasting || AmongLocals || What.Extended) {
    static_cast<Slot &>(Place) = C.hoist(What.Stem, What.Type, "a temporary with a long life");
  } else {
    const std::string Name = C.fresh(What.Stem);
    const Text Type = C.alias(Name + "_t", What.Type);
    const Text After = LastTemporary.empty() ? "" : C.text("$::extent(%0)", LastTemporary);
    C.add({Item::Kind::Declaration,
           C.text("static constexpr $::temporary<%0> %1{%2};", Type, Name, After)});
    static_cast<Slot &>(Place) = {Name, Type, C.text("%0.at($run)", Name),
                                  C.text("%0.in($run)", Name)};
    LastTemporary = Name;
  }
  Place.From = C.text("%0.from($run)", Place.Name);
  return Place;
}

/// Lets an instantiation use the stack instead of `Room`, if the yield has no need of the object.
Temporary Steps::briefly(const Temporary &Room, const Keep &What) {
  const std::string Name = C.fresh("brief");
  C.add({Item::Kind::Declaration, C.text("$::brief<%0, %1.size%2> %3;", Room.Type, Room.Name,
                                         What.IsItem ? C.text(", $::item<$result>") : "", Name)});
  return {{Name, Room.Type, C.text("%0.at($run)", Name), C.text("%0.in($run)", Name)},
          C.text("%0.from($run)", Name)};
}

Text Steps::guard(const Slot &Place, bool IsExtended) {
  const std::string Name = C.fresh("guard");
  Guards.push_back(
      C.item(Item::Kind::Binding, C.text("$::guard<%0> %1{$run, %2, %3%4};", Place.Type, Name,
                                         Place.Name, C.resumesLater(), Conditions)));

  if (IsExtended)
    Extended.push_back({Place, Name, Conditions});
  return C.text("%0.arm()", Name);
}

Temporary Steps::store(const Keep &What, llvm::function_ref<Text(const Text &)> Initializer) {
  if (!Expansion) {
    Temporary Place = place(What);
    if (BeforeYield && !Lasting && !AmongLocals && !What.Extended)
      Place = briefly(Place, What);
    const Text Build = C.text("::new (%0) %1", Place.At, Initializer(Place.Type));
    // A comma, so that the guard is armed before the expression's other temporaries end.
    code(What.Trivial ? Build + ";"
                      : C.text("static_cast<void>(%0), %1;", Build, guard(Place, What.Extended)));
    return Place;
  }

  const Text Type = C.text("$::with_pack<%0, %1>", What.Type, Expansion->Pack);
  const Temporary Each = storeShared(What.Stem, C.text("$::each<%0...>", Type));
  const Text Index = C.text("%0.index", Expansion->Cleanup);
  Temporary Place;
  Place.Name = Each.In;
  Place.Type = Type;
  Place.In = C.text("%0.template in<%1>(%2)", Each.In, Type, Index);
  Place.From = C.text("%0.template from<%1>(%2)", Each.In, Type, Index);
  run(C.text("static_cast<void>(::new (%0.at(%1)) %2), %0.template built<%3>(%4)", Each.In, Index,
             Initializer(Type), Type, Expansion->Cleanup));
  return Place;
}

Temporary Steps::storeShared(StringRef Stem, const Text &Type) {
  const Temporary Place = place({Stem, Type});
  Expansion->Before->push_back(
      C.item(Item::Kind::Code, C.text("::new (%0) %1;", Place.At, Place.Type)));
  return Place;
}

Text Steps::flag(const Text &Value, bool IsExtended) {
  const Temporary Place = place({"flag", "bool", true, IsExtended});
  run(C.text("::new (%0) bool(static_cast<bool>(%1))", Place.At, Value));
  return Place.In;
}

Text Steps::statement(const Text &Expression) const {
  if (!Expansion)
    return Expression + ";";
  return C.text("{ unsigned $pass = 0; (($::mention<%0>(), $pass++ == %1.index ? "
                "static_cast<void>(%2) : static_cast<void>(0)), ...); }",
                Expansion->Pack, Expansion->Cleanup, Expression);
}

void Steps::nest(const Text &Head, llvm::function_ref<void()> Fill) {
  Item Block = C.item(Item::Kind::Block, Head);
  if (C.descend()) {
    const llvm::SaveAndRestore Inside(Open, &Block.Body);
    Fill();
    C.ascend();
  }
  Open->push_back(std::move(Block));
}

void Steps::when(const Text &Condition, llvm::function_ref<void()> Fill) {
  const llvm::SaveAndRestore Under(Conditions, Conditions + " && " + Condition);
  nest(C.text("if (%0)", Condition), Fill);
}

Text Steps::await(const Text &Type, const Text &Operand, unsigned Token, Suspension::Kind Why,
                  bool FromHere) {
  const Text SiteType =
      FromHere ? C.text("$::await_from<%0, %1>",
                        C.closure("calls", C.Changes.mark(Token) + C.text(AwaiterCalls)), Type)
               : C.text("$::await<%0>", Type);
  const Temporary Site =
      store({"site", SiteType}, [&](const Text &Name) { return C.text("%0{%1}", Name, Operand); });
  auto InPass = [&](const Text &Expression) { return statement(Expression); };
  llvm::function_ref<Text(const Text &)> Evaluate;
  if (Expansion)
    Evaluate = InPass;
  auto Ready = [&](const Text &Run) { return C.text("%0.poll(%1)", Site.In, Run); };
  llvm::append_range(*Open, waitUntil(C, Ready, Why, Token, Evaluate));
  if (Site.Name == LastTemporary && C.Facts.suspendsIn({Token, Token})) {
    Sites += C.text(", $::site_at<%0, %1, %2.size>",
                    std::to_string(C.Result.Suspensions.back().State), Site.Type, Site.Name);
    ++C.Result.StatesOfWaiters;
  }
  code(exitIfAbandoned(C));
  return C.text("%0.result()", Site.In);
}

void Steps::yield(const Text &Value, unsigned Token) {
  run(C.text("$run.give(%0)", Value));
  const int State = C.newState(Suspension::Kind::Yield, Token);
  // Only a handler can let the body go on after it was told to stop.
  code(C.text(C.HasHandlers ? "if ($run.delivers()) %0" : "%0",
              C.text(strategyOf(C).Suspend, std::to_string(State))));
  Open->emplace_back(Item::Kind::Resume, "").State = State;
  code(C.text("if ($run.stops()) %0", jump(C, {Jump::Kind::Exit})));
}

void Steps::forEachElement(const Text &Pack, const Text &While, llvm::function_ref<void()> Fill) {
  const Temporary Cleanup =
      store({"fold", C.text("$::fold_cleanup")}, [](const Text &Name) { return Name; });
  Expansion = {Pack, Cleanup.In, Open};
  nest(C.text("for (; %0.index != $::count<%1...>%2; ++%0.index)", Cleanup.In, Pack,
              While.empty() ? "" : " && " + While),
       Fill);
  Expansion.reset();
}

void Steps::emit() {
  if (!LastTemporary.empty()) {
    const std::string Number = C.addMember(
        {C.fresh("temporaries"), "the temporaries of one expression", C.Tokens.location(C.Here)});
    C.add({Item::Kind::Declaration,
           C.text("static_assert($::reserve<%0, %1, %2, %3.size, %3.alignment%4>::done);",
                  C.Machine, Number, C.LocalsEnd, LastTemporary, Sites)});
    if (!Sites.empty())
      C.Result.Waiters.push_back(C.Result.Members.size() - 1);
  }
  for (Item &Next : llvm::concat<Item>(Guards, Items))
    C.add(std::move(Next));
}

void Steps::releaseExtended() {
  for (const ExtendedTemporary &E : Extended)
    C.code(C.text("%0.release();", E.Guard));
}

void Steps::guardExtended() {
  for (const ExtendedTemporary &E : Extended)
    C.guard(E.Place, E.Conditions.empty() ? "" : "true" + E.Conditions);
}

/// With runtime async an await may be left.
static bool cannotMoveToLambda(const Context &C, const Stmt &S) {
  bool Found = isAwait(S) && C.Suspensions.count(C.Tokens.indexOf(S.getBeginLoc()));
  forEachPart(C.Tokens, S, [&](const Stmt &Part) { Found = Found || cannotMoveToLambda(C, Part); });
  return Found;
}

Text copyInitializer(const Context &C, const Text &Type, const Text &Value, const Expr *Source,
                     bool Resolved) {
  if (Source && Resolved) {
    const QualType To = Source->getType(), From = writtenPart(*Source).getType();
    if (To->isScalarType() && !From->isRecordType() && Source->isPRValue())
      return C.text("%0(%1)", Type, Value);
    if (Source->isGLValue() || To->isArrayType() || (To->isRecordType() && !From->isScalarType()))
      return C.text("$::cell<%0>{%1}", Type, Value);
  }
  if (Source && cannotMoveToLambda(C, *Source))
    return C.text("$::cell<%0>{static_cast<%0>(%1)}", Type, Value);
  // Braces would forbid narrowing, and parentheses would allow explicit conversions.
  return C.text("$::cell<%0>{[&]() -> %0 { return %1; }()}", Type, Value);
}

} // namespace astream
