#include "lower/Context.h"

#include "analysis/Syntax.h"

#include "clang/Basic/CharInfo.h"
#include "llvm/Support/SaveAndRestore.h"

using namespace clang;

namespace astream {

Context::Context(Workspace &Shared, const MarkedFunction &F, const BodyFacts &Facts,
                 std::string Prefix)
    : Shared(Shared), Src(Shared.Src), Tokens(Src.Tokens), Changes(Shared.Changes), F(F),
      Facts(Facts), Naming(analyzeNames(Src, F, Facts)), Prefix(std::move(Prefix)),
      Here(F.BodyTokens.First), CaptureUses(findCaptureUses(Src, F, Facts)) {
  for (StringRef Taken :
       {"run",   "result", "move_next", "test",  "step",    "locals", "thrown",   "pass",
        "it",    "of",     "left",      "right", "machine", "func",   "function", "pretty_function",
        "await", "this",   "destroy",   "notes", "body"})
    fresh(Taken);
  for (const unsigned Use : llvm::make_first_range(CaptureUses))
    fresh(("captured_" + Tokens.word(Use)).str());

  const StringRef Name = F.Decl->getIdentifier() ? F.Decl->getName() : "operator";
  Machine = (F.Lambda ? "lambda" : Name.rtrim('_')).str() + "_machine";
  if (Tokens.mentions({Tokens.indexOf(F.Decl->getOuterLocStart()), F.BodyTokens.Last}, Machine))
    Machine = text("$machine");
  // GCC 7 mixes up a function's labels with those of a template that it instantiates on the way.
  if (F.Inline && F.Decl->isTemplated())
    LabelStem = (F.Lambda ? "lambda" : Name.trim('_')).str() + "_";

  for (const Stmt *S : Facts.Own) {
    HasHandlers |= isa<CXXTryStmt>(S);
    if (const auto *Lambda = dyn_cast<LambdaExpr>(S)) {
      Lambdas.emplace(Tokens.indexOf(S->getBeginLoc()), Lambda);
    } else if (isSuspension(*S)) {
      const TokenRange Range = expressionTokens(Tokens, *cast<Expr>(S));
      Suspensions.emplace(Range.First, Range);
    } else if (const auto *Block = dyn_cast<StmtExpr>(S)) {
      StatementExpressions.emplace(Tokens.indexOf(S->getBeginLoc()), Block);
    }
  }
}

Text Context::textAt(const Text &Mark, StringRef Pattern, ArrayRef<StringRef> Arguments) const {
  return fillIn(withoutMacros(Pattern, Mark), Prefix, Arguments);
}

Text Context::withoutMacros(StringRef Pattern, const Text &Mark) const {
  Preprocessor &PP = Tokens.preprocessor();
  auto IsMacro = [&](StringRef Word, bool Called) {
    const IdentifierInfo *Name = PP.getIdentifierInfo(Word); // also asks a precompiled header
    if (!Name->hadMacroDefinition() || Word.starts_with("ASTREAM_") ||
        (Name->isKeyword(PP.getLangOpts()) && Word != "new"))
      return false;
    const std::array Places{Tokens.location(F.BodyTokens.First), locationOf(Mark),
                            Tokens.location(F.BodyTokens.Last)};
    return llvm::any_of(Places, [&](SourceLocation At) {
      const SourceLocation Where = Tokens.sources().getExpansionLoc(At);
      const MacroInfo *Macro = PP.getMacroDefinitionAtLoc(Name, Where).getMacroInfo();
      return Macro && (Called || Macro->isObjectLike());
    });
  };
  auto InWord = [](char Byte) { return isAsciiIdentifierContinue(Byte, /*AllowDollar=*/true); };

  Text Out;
  while (!Pattern.empty()) {
    const StringRef Word = Pattern.take_while(InWord), Rest = Pattern.drop_front(Word.size());
    Out += IsMacro(Word, Rest.starts_with("(")) ? unexpanded(Word, Mark) : Word.str();
    const StringRef Between = Rest.take_until(InWord);
    Out += Between;
    Pattern = Rest.drop_front(Between.size());
  }
  return Out;
}

std::vector<TokenRange> Context::lambdasIn(TokenRange Range) const {
  std::vector<TokenRange> Found;
  for (auto Next = Lambdas.lower_bound(Range.First);
       Next != Lambdas.end() && Next->first <= Range.Last; ++Next) {
    const bool InStatements =
        std::any_of(StatementExpressions.lower_bound(Range.First),
                    StatementExpressions.upper_bound(Next->first), [&](const auto &Block) {
                      return Tokens.indexOf(Block.second->getEndLoc()) > Next->first;
                    });
    if (!InStatements && (Found.empty() || !Found.back().contains(Next->first)))
      Found.push_back(Tokens.rangeOf(Next->second->getSourceRange()));
  }
  return Found;
}

void Context::forget(TokenRange Range) {
  auto Erase = [&](auto &ByFirstToken) {
    ByFirstToken.erase(ByFirstToken.lower_bound(Range.First), ByFirstToken.upper_bound(Range.Last));
  };
  Erase(Lambdas);
  Erase(Suspensions);
  Erase(StatementExpressions);
}

bool Context::needsStep(TokenRange Head) const {
  auto MayCall = [&](const Stmt *S) {
    const auto *E = dyn_cast<Expr>(S);
    return E && Head.contains(Tokens.indexOf(E->getBeginLoc())) &&
           (E->isTypeDependent() || isa<CallExpr, CXXConstructExpr, CXXThrowExpr>(E));
  };
  return Facts.suspendsIn(Head) || (!Handling.empty() && llvm::any_of(Facts.Own, MayCall));
}

std::string Context::fresh(StringRef Stem) {
  for (unsigned &Uses = Stems[Stem];;) {
    std::string Name = Prefix + Stem.str() + (Uses++ ? std::to_string(Uses) : "");
    if (!Names.contains(Name + "_t") && Names.insert(Name).second) {
      Names.insert(Name + "_t");
      return Name;
    }
  }
}

std::string Context::slotName(const VarDecl &Variable) {
  auto [Known, New] = SlotNames.try_emplace(&Variable);
  if (New) {
    const StringRef Name = Variable.getName().ltrim('_');
    Known->second = fresh(Variable.isImplicit() && !Name.empty() ? "range"
                          : Name.empty()                         ? "unnamed"
                                                                 : Name);
  }
  return Known->second;
}

Text Context::changedType(const ValueDecl *Named) {
  if (const auto *Parameter = dyn_cast_or_null<ParmVarDecl>(Named)) {
    if (F.Foreign || !llvm::is_contained(F.Decl->parameters(), Parameter) ||
        Parameter->getType().getNonPackExpansionType()->isReferenceType())
      return "";
    if (Parameter->isParameterPack())
      return term(Term::ByValue, Parameter->getName());
    Aliased.insert(Parameter);
    return slotName(*Parameter) + "_t";
  }
  if (!Facts.is(Named, Local::Storage::Hoisted))
    return "";
  Aliased.insert(cast<VarDecl>(Named));
  return slotName(*cast<VarDecl>(Named)) + "_t";
}

Text Context::declaredType(const VarDecl &Variable) {
  const Text Changed = changedType(&Variable);
  return Changed.empty() ? text("decltype(%0)", Variable.getName()) : Changed;
}

Item Context::item(Item::Kind What, const Text &Line) const {
  Item Made(What, Line);
  Made.Mark = Changes.mark(Here);
  return Made;
}

Item &Context::declare(Item::Kind What, const std::string &Name, const Text &Line) {
  add(item(What, Line));
  Open->back().Name = Name;
  return Open->back();
}

bool Context::descend() {
  if (Depth < NestingLimit) {
    ++Depth;
    return true;
  }
  if (!std::exchange(TooDeep, true))
    Src.report(Here, Diag::TooDeep) << NestingLimit;
  return false;
}

Item &Context::block(const Text &Head, llvm::function_ref<void()> Fill, Item::Kind What) {
  add(build(Head, Fill, What));
  return Open->back();
}

Item Context::build(const Text &Head, llvm::function_ref<void()> Fill, Item::Kind What) {
  Item Block = item(What, Head);
  if (descend()) {
    const llvm::SaveAndRestore Inside(Open, &Block.Body);
    Fill();
    ascend();
  }
  Block.Closing = Changes.mark(Here);
  return Block;
}

std::string Context::closure(StringRef Stem, const Text &Lambda) {
  return declare(Item::Kind::Closure, fresh(Stem), Lambda).Name;
}

Text Context::alias(const std::string &Name, const Text &Type) {
  return declare(Item::Kind::Alias, Name, Type).Name;
}

int Context::indexOf(const VarDecl &Variable) {
  const auto [Known, New] = Indices.try_emplace(&Variable, Result.Places.size());
  if (New)
    Result.Places.emplace_back();
  return Known->second;
}

Slot Context::hoist(Place Room) {
  const int Index = Room.Variable ? indexOf(*Room.Variable) : int(Result.Places.size());
  if (!Room.Variable)
    Result.Places.emplace_back();
  declare(Item::Kind::Place, Room.Name, "").Index = Index;
  const Place &Made = Result.Places[Index] = std::move(Room);
  return {Index,
          Made.Name,
          Made.Type,
          term(Term::Address, Index),
          term(Term::Object, Index),
          term(Term::Value, Index)};
}

Slot Context::hoist(StringRef Stem, const Text &Type, StringRef Purpose, Place::Kind What) {
  Place Room;
  Room.What = What;
  Room.Name = fresh(Stem);
  Room.Type = alias(Room.Name + "_t", Type);
  Room.Purpose = Purpose;
  Room.Where = Tokens.location(Here);
  return hoist(std::move(Room));
}

void Context::bindName(const Slot &Which, StringRef Name, const Text &Type) {
  declare(Item::Kind::Name, Name.str(), Type).Index = Which.Index;
}

Item Context::guardItem(const Slot &Which, const Text &If) {
  Item Guard = item(Item::Kind::Guard, If);
  Guard.Name = fresh("guard");
  Guard.Index = Which.Index;
  Guard.Handling = Handling;
  return Guard;
}

int Context::newState(Suspension::Kind What, unsigned Token) {
  const int State = What == Suspension::Kind::Yield ? NextYield-- : NextAwait++;
  Result.Suspensions.push_back({State, What, Tokens.location(Token)});
  return State;
}

Text Context::resumesLater() const {
  return term(Term::Past, std::to_string(NextAwait), std::to_string(NextYield));
}

} // namespace astream
