#include "lower/Context.h"

#include "analysis/Syntax.h"

#include "clang/Basic/CharInfo.h"
#include "llvm/Support/SaveAndRestore.h"

using namespace clang;

namespace astream {

Context::Context(Workspace &Shared, const MarkedFunction &F, const BodyFacts &Facts,
                 std::string Prefix)
    : Shared(Shared), Src(Shared.Src), Tokens(Src.Tokens), Changes(Shared.Changes), F(F),
      Facts(Facts), Prefix(std::move(Prefix)), Here(F.BodyTokens.First) {
  for (StringRef Taken :
       {"run", "result", "move_next", "test", "step", "locals", "thrown", "pass", "it", "of",
        "left", "right", "machine", "func", "function", "pretty_function"})
    fresh(Taken);

  const StringRef Name = F.Decl->getIdentifier() ? F.Decl->getName() : "operator";
  Machine = (F.Lambda ? "lambda" : Name.rtrim('_')).str() + "_machine";
  if (Tokens.mentions({Tokens.indexOf(F.Decl->getOuterLocStart()), F.BodyTokens.Last}, Machine))
    Machine = text("$machine");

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

Text Context::withoutMacros(StringRef Pattern) const {
  Preprocessor &PP = Tokens.preprocessor();
  auto IsMacro = [&](StringRef Word, bool Called) {
    const auto Found = PP.getIdentifierTable().find(Word);
    const IdentifierInfo *Name = Found == PP.getIdentifierTable().end() ? nullptr : Found->second;
    if (!Name || !Name->hadMacroDefinition() ||
        (Name->isKeyword(PP.getLangOpts()) && Word != "new"))
      return false;
    return llvm::any_of(std::array{F.BodyTokens.First, Here, F.BodyTokens.Last}, [&](unsigned At) {
      const SourceLocation Where = Tokens.sources().getExpansionLoc(Tokens.location(At));
      const MacroInfo *Macro = PP.getMacroDefinitionAtLoc(Name, Where).getMacroInfo();
      return Macro && (Called || Macro->isObjectLike());
    });
  };
  auto InWord = [](char Byte) { return isAsciiIdentifierContinue(Byte, /*AllowDollar=*/true); };

  Text Out;
  while (!Pattern.empty()) {
    const StringRef Word = Pattern.take_while(InWord), Rest = Pattern.drop_front(Word.size());
    Out += IsMacro(Word, Rest.starts_with("(")) ? unexpanded(Word, Changes.mark(Here)) : Word.str();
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
    if (!llvm::is_contained(F.Decl->parameters(), Parameter) ||
        Parameter->getType().getNonPackExpansionType()->isReferenceType())
      return "";
    if (Parameter->isParameterPack())
      return text("$::by_value<decltype(%0)>", Parameter->getName());
    AliasedParameters.insert(Parameter);
    return slotName(*Parameter) + "_t";
  }
  return Facts.is(Named, Local::Storage::Hoisted) ? slotName(*cast<VarDecl>(Named)) + "_t" : "";
}

Text Context::declaredType(const VarDecl &Variable) {
  const Text Changed = changedType(&Variable);
  return Changed.empty() ? text("decltype(%0)", Variable.getName()) : Changed;
}

Item Context::item(Item::Kind What, const Text &Line) const {
  return {What, Changes.mark(Here) + Line};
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
    const llvm::SaveAndRestore Layout(LocalsEnd);
    Fill();
    ascend();
  }
  Block.Closing = Changes.mark(Here);
  return Block;
}

Text Context::closure(StringRef Stem, const Text &Lambda) {
  const std::string Name = fresh(Stem);
  declare(text("static constexpr auto %0 = %1;", Name, Lambda));
  return text("decltype(%0)", Name);
}

Text Context::alias(const std::string &Name, const Text &Type) {
  declare(text("using %0 = %1;", Name, Type));
  return Name;
}

std::string Context::addMember(Member Shown) {
  const std::string Number = std::to_string(Result.Members.size());
  while (!MemberNames.insert(Shown.Name).second)
    Shown.Name += "_" + Number;
  Result.Members.push_back(std::move(Shown));
  return Number;
}

Slot Context::hoist(const std::string &Name, const Text &Type, Member Shown,
                    const Text &Alignment) {
  const Text Aligned = Alignment.empty() ? "" : ", " + Alignment;
  add({Item::Kind::Declaration,
       text("static constexpr $::slot<%1%5> %0{$::hoist<%2, %3, %1, %4%5>::offset};", Name, Type,
            Machine, addMember(std::move(Shown)), LocalsEnd, Aligned)});
  LocalsEnd = text("%0.end", Name);
  return {Name, Type, text("%0.at($run)", Name), text("%0.in($run)", Name),
          int(Result.Members.size()) - 1};
}

Slot Context::hoist(StringRef Stem, const Text &Type, StringRef Purpose) {
  const std::string Name = fresh(Stem);
  return hoist(Name, alias(Name + "_t", Type), {Name, Purpose.str(), Tokens.location(Here)});
}

void Context::guard(const Slot &Place, const Text &If) {
  bind(text("$::guard<%0> %1{$run, %2%3};", Place.Type, fresh("guard"), Place.Name,
            If.empty() ? "" : ", " + If));
}

int Context::newState(Suspension::Kind What, unsigned Token) {
  const int State = What == Suspension::Kind::Yield ? NextYield-- : NextAwait++;
  Result.Suspensions.push_back({State, What, Tokens.location(Token)});
  return State;
}

Text Context::resumesLater() const {
  return text("$run.past(%0, %1)", std::to_string(NextAwait), std::to_string(NextYield));
}

} // namespace astream
