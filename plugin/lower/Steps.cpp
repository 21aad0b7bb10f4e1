#include "lower/Steps.h"

#include "analysis/Syntax.h"
#include "lower/Jumps.h"
#include "lower/Waits.h"

#include "llvm/Support/SaveAndRestore.h"

using namespace clang;

namespace astream {

/// Calls an awaiter's members on the line where it stands. See the runtime's `calls_of`.
constexpr llvm::StringLiteral AwaiterCalls =
    "[](auto $it, auto& $of, auto&... $pass) -> decltype(auto) { if constexpr (sizeof...($pass) > "
    "0) "
    "return $of.await_suspend($pass...); else if constexpr (decltype($it)::value) return "
    "$of.await_resume(); else return $of.await_ready(); }";

Slot Steps::place(const Keep &What) {
  const bool Brief = !Lasting && !AmongLocals && !What.Extended;
  const Slot Kept = C.hoist(What.Stem, What.Type,
                            Brief ? "a temporary" : "a temporary with a long life", What.What);
  C.placeOf(Kept).Temporary = Brief;
  if (Brief)
    C.placeOf(Kept).Previous = std::exchange(LastTemporary, Kept.Index);
  return Kept;
}

std::string Steps::guard(const Slot &Kept, bool IsExtended) {
  const std::string &Name =
      Guards.emplace_back(C.guardItem(Kept, C.resumesLater() + Conditions)).Name;
  if (IsExtended)
    Extended.push_back({Kept, Name, Conditions});
  return Name;
}

Slot Steps::store(const Keep &What, llvm::function_ref<Text(const Text &)> Initializer) {
  if (!Expansion) {
    Slot Kept = place(What);
    const Text Build = C.text("::new (%0) %1", Kept.At, Initializer(Kept.Type));
    // In one expression, so that the guard is armed before the other temporaries end.
    code((What.Trivial ? Build : term(Term::Arm, guard(Kept, What.Extended), Build)) + ";");
    return Kept;
  }

  const Text Type = term(Term::WithPack, What.Type, Expansion->Pack);
  const Slot Each = storeShared(What.Stem, term(Term::EachType, Type));
  const Text Index = term(Term::Pass, Expansion->Cleanup);
  Slot Kept;
  Kept.Name = Each.In;
  Kept.Type = Type;
  Kept.In = term(Term::EachObject, Each.In, Type, Index);
  Kept.From = term(Term::EachValue, Each.In, Type, Index);
  run(term(Term::BuildEach, Each.In, Index, Initializer(Type), Type, Expansion->Cleanup));
  return Kept;
}

Slot Steps::storeShared(StringRef Stem, const Text &Type) {
  const Slot Kept = place({Stem, Type, true, false, Place::Kind::Object});
  Expansion->Before->push_back(
      C.item(Item::Kind::Code, C.text("::new (%0) %1;", Kept.At, Kept.Type)));
  return Kept;
}

Text Steps::flag(const Text &Value, bool IsExtended) {
  const Slot Kept = place({"flag", "bool", true, IsExtended, Place::Kind::Scalar});
  run(C.text("%0 = static_cast<bool>(%1)", Kept.In, Value));
  return Kept.In;
}

Text Steps::statement(const Text &Expression) const {
  if (!Expansion)
    return Expression + ";";
  return term(Term::InPass, Expansion->Pack, Expansion->Cleanup, Expression);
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

void Steps::waitFor(const Slot &Site, Suspension::Kind Why, unsigned Token,
                    const Text &IfAbandoned) {
  if (C.F.NativeAwaits)
    return exposed(statement(term(Term::WaitFor, Site.In)));
  auto InPass = [&](const Text &Expression) { return statement(Expression); };
  llvm::function_ref<Text(const Text &)> Evaluate;
  if (Expansion)
    Evaluate = InPass;
  llvm::append_range(*Open,
                     waitUntil(C, term(Term::Poll, Site.In), Why, Token, IfAbandoned, Evaluate));
  if (Expansion) {
    C.Result.WaitsElsewhere = true;
  } else {
    C.placeOf(Site).State = C.Result.Suspensions.back().State;
    C.placeOf(Site).Purpose = "what an await keeps";
  }
}

Text Steps::await(const Await &What) {
  const unsigned Token = What.Token;
  const Text SiteType =
      What.FromHere && !C.F.Foreign
          ? term(Term::SiteTypeFrom,
                 C.closure("calls", C.Changes.mark(Token) + C.text(AwaiterCalls)), What.Type)
          : term(Term::SiteType, What.Type);
  auto Initializer = [&](const Text &Name) { return C.text("%0{%1}", Name, What.Operand); };
  const size_t Begin = Items.size();
  const Slot Site = store({"site", SiteType, false, false, Place::Kind::Waiter}, Initializer);
  const Text IfAbandoned = C.F.NativeAwaits ? "" : abandon(C);
  waitFor(Site, What.Why, Token, IfAbandoned);
  if (!C.F.NativeAwaits && !Expansion && What.EndsQuietly && Open == &Items)
    Tail = {Begin,       Items.size(),
            Site,        C.text("::new (%0) %1;", Site.At, Initializer(Site.Type)),
            IfAbandoned, C.placeOf(Site).State};
  return term(Term::Result, Site.In);
}

void Steps::yield(const Text &Value, unsigned Token) {
  const int State = C.newState(Suspension::Kind::Yield, Token);
  Text Suspend = term(Term::Suspend, State);
  // Only a handler can let the body go on after it was told to stop.
  if (C.HasHandlers)
    Suspend = C.text("if (%0) %1", term(Term::Delivers), Suspend);
  const Text Give = statement(term(Term::Give, Value));
  if (C.F.NativeAwaits) {
    code(Give);
    exposed(Suspend);
  } else {
    code(Give + term(Term::NextStatement) + Suspend);
    Open->emplace_back(Item::Kind::Resume).State = State;
  }
  exposed(C.text("if (%0) %1", term(Term::Stops), jump(C, {Jump::Kind::Exit})));
}

void Steps::yieldElements(const Text &Type, const Text &Operand, unsigned Token) {
  const Slot Site = store(
      {"site", term(Term::ElementsType, Type), false, false, Place::Kind::Waiter},
      [&](const Text &Name) { return C.text("%0{%1, %2}", Name, Operand, term(Term::Outlet)); });
  auto Test = [&](const Text &Condition) {
    if (!Expansion)
      return Condition;
    C.Result.UsesTest = true;
    run(term(Term::Test) + " = " + Condition);
    return term(Term::Test);
  };
  auto Pass = [&] {
    waitFor(Site, Suspension::Kind::LoopMove, Token, C.F.NativeAwaits ? "" : abandon(C));
    code(C.text("if (!%0) break;", Test(term(Term::Result, Site.In))));
    const int State = C.newState(Suspension::Kind::Yield, Token);
    exposed(term(Term::Suspend, State));
    if (C.F.NativeAwaits)
      return;
    Open->emplace_back(Item::Kind::Resume).State = State;
    code(C.text("static_cast<void>(%0);", term(Term::Stops))); // the site then disposes its source
  };
  nest("", [&] {
    if (C.F.NativeAwaits) // its frame may be destroyed at the yield
      add(C.item(Item::Kind::Binding, term(Term::AtExit, C.fresh("guard"),
                                           statement(term(Term::AbandonLoop, Site.In)))));
    nest("for (;;)", Pass);
  });
  code(C.text("if (%0) %1", Test(term(Term::Stopped, Site.In)), jump(C, {Jump::Kind::Exit})));
}

void Steps::forEachElement(const Text &Pack, const Text &While, llvm::function_ref<void()> Fill) {
  const Slot Cleanup =
      store({"fold", term(Term::ExpansionType)}, [](const Text &Name) { return Name; });
  Expansion = {Pack, Cleanup.In, Open};
  nest(C.text("for (; %0 != %1%2; ++%0)", term(Term::Pass, Cleanup.In), term(Term::Count, Pack),
              While.empty() ? "" : " && " + While),
       Fill);
  Expansion.reset();
}

void Steps::emit() {
  if (LastTemporary >= 0)
    C.declare(Item::Kind::Temporaries, C.fresh("temporaries"), "").Index = LastTemporary;
  for (Item &Next : llvm::concat<Item>(Guards, Items))
    C.add(std::move(Next));
}

void Steps::finish(const Text &Statement) {
  if (!Tail || Tail->End != Items.size() || Guards.back().Index != Tail->Site.Index) {
    emit();
    return C.code(Statement);
  }
  // With the guard after the label, the dispatch has no binding to pass.
  Guards.pop_back();
  Items[Tail->Begin].Line = Tail->Build;
  Items.erase(Items.begin() + Tail->Begin + 2, Items.end()); // the Resume item stays
  emit();
  const bool Leaves = leavesAtOnce(Tail->IfAbandoned);
  const bool Drops = withoutMarks(Statement) ==
                     C.text("static_cast<void>(%0);", term(Term::Result, Tail->Site.In));
  C.code(term(!Leaves ? Term::AwaitThenOr
              : Drops ? Term::AwaitOnly
                      : Term::AwaitThen,
              std::to_string(Tail->State), term(Term::Member, Tail->Site.Index), Statement,
              Tail->IfAbandoned));
}

void Steps::releaseExtended() {
  for (const ExtendedTemporary &E : Extended)
    C.code(term(Term::Release, E.Guard) + ";");
}

void Steps::guardExtended() {
  for (const ExtendedTemporary &E : Extended)
    C.guard(E.Kept, E.Conditions.empty() ? "" : "true" + E.Conditions);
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
      return term(Term::Cell, Type, Value);
  }
  if (Source && cannotMoveToLambda(C, *Source))
    return term(Term::Cell, Type, C.text("static_cast<%0>(%1)", Type, Value));
  // Braces would forbid narrowing, and parentheses would allow explicit conversions.
  return term(Term::Cell, Type, C.text("[&]() -> %0 { return %1; }()", Type, Value));
}

} // namespace astream
