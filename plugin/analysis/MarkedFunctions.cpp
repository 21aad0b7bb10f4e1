#include "analysis/MarkedFunctions.h"

#include "analysis/Foreign.h"
#include "analysis/Syntax.h"
#include "analysis/Types.h"

#include "clang/ASTMatchers/ASTMatchFinder.h"

using namespace clang;

namespace astream {
namespace {

bool marksFunction(const Mark *M) { return M->Kind <= MarkKind::Iterator; }

StringRef returnTypesOf(MarkKind Kind) {
  if (Kind == MarkKind::AsyncIterator)
    return "astream::enumerable<T>, enumerator<T> or inline_enumerable<T>";
  return Kind == MarkKind::Async
             ? "astream::task<T>, inline_task<T> or, in C++20, a type with a promise of its own"
             : "astream::generator<T>";
}

class Collector : public ast_matchers::MatchFinder::MatchCallback {
public:
  void run(const ast_matchers::MatchFinder::MatchResult &Match) override {
    const auto *Function = Match.Nodes.getNodeAs<FunctionDecl>("function");
    if (const auto *Lambda = Match.Nodes.getNodeAs<LambdaExpr>("lambda")) {
      Function = Lambda->getCallOperator();
      Lambdas[Function] = Lambda;
    }
    if (Function->hasAttr<AnnotateAttr>() || writtenBody(*Function))
      Functions.insert(Function);
  }

  llvm::SetVector<const FunctionDecl *> Functions;
  llvm::DenseMap<const FunctionDecl *, const LambdaExpr *> Lambdas;
};

class SignatureCheck {
public:
  SignatureCheck(const Source &Src, MarkedFunction &F) : Src(Src), F(F), Function(*F.Decl) {}

  /// Returns whether this is a marked definition.
  bool run() {
    const Mark *Own = claimMarks();
    const RuntimeType Returned = runtimeType(Function.getReturnType());
    const Mark *Any = Own ? Own : functionMark(Src, Function);
    if (!Any) {
      if (std::optional<MarkKind> Kind = markFor(Returned.Name); Kind && writtenBody(Function))
        askForMark(*Kind);
      return false;
    }
    F.Kind = Any->Kind;
    F.Foreign = F.isTask() && hasOwnPromise(Returned);
    chooseLowering();
    findToken();
    checkReturnType(Returned, *Any);
    if (!Function.doesThisDeclarationHaveABody())
      return false;
    if (!Own)
      fail(Function.getLocation(), Diag::MarkNotOnDefinition) << nameOf(F.Kind);
    checkCaptures();
    findBody();
    return true;
  }

private:
  DiagnosticBuilder fail(SourceLocation Where, Diag Which) {
    Failed = true;
    return Src.report(Where, Which);
  }

  /// The error stands at the keyword that makes the function a coroutine.
  void askForMark(MarkKind Kind) {
    const TokenTable &Tokens = Src.Tokens;
    const Stmt *First = nullptr;
    const std::function<void(const Stmt &)> Find = [&](const Stmt &S) {
      const auto *Loop = dyn_cast<CXXForRangeStmt>(&S);
      if (!First &&
          (isSuspension(S) || isa<CoreturnStmt>(S) || (Loop && isAsyncLoop(Tokens, *Loop))))
        First = &S;
      if (!First)
        forEachPart(Tokens, S, Find);
    };
    Find(*writtenBody(Function));

    const std::string Text = ("[[" + nameOf(Kind) + "]]").str();
    const SourceLocation Place =
        F.Lambda
            ? Tokens.preprocessor().getLocForEndOfToken(F.Lambda->getIntroducerRange().getEnd())
            : Function.getInnerLocStart();
    const bool Certain = Place.isValid() && Place.isFileID() &&
                         (!F.Lambda || F.Lambda->getExplicitTemplateParameters().empty());
    const FixItHint Fix =
        Certain ? FixItHint::CreateInsertion(Place, (F.Lambda ? " " : "") + Text + " ")
                : FixItHint();
    const SourceLocation Where = First ? First->getBeginLoc() : Function.getLocation();
    fail(Where, Diag::NotMarked) << Function.getReturnType() << nameOf(Kind) << Fix;
    const SourceManager &SM = Tokens.sources();
    if (Certain && SM.getExpansionLineNumber(Where) != SM.getExpansionLineNumber(Place))
      Src.report(Place, Diag::MarkGoesHere);
  }

  const Mark *claimMarks() {
    const Mark *First = nullptr;
    for (Mark *M : Src.Marked.on(Function)) {
      if (!marksFunction(M))
        continue;
      M->Claimed = true;
      const Mark *Other = First ? First : functionMark(Src, Function);
      if (Other && Other->Kind != M->Kind && !Failed)
        fail(Src.Tokens.location(M->Name), Diag::ConflictingMarks)
            << nameOf(Other->Kind) << nameOf(M->Kind);
      First = First ? First : M;
    }
    return First;
  }

  /// Where the return type is a template's parameter, the instantiations tell.
  bool hasOwnPromise(const RuntimeType &Returned) {
    const QualType Type = Function.getReturnType();
    if (markFor(Returned.Name))
      return false;
    // Sema declares the promise even if the body then has an error.
    const bool Promised = llvm::any_of(Function.decls(), [](const Decl *D) {
      return isa<VarDecl>(D) && cast<VarDecl>(D)->getName() == "__promise";
    });
    if (!Type->isDependentType())
      return Promised ||
             (Type->isRecordType() && !Src.AST.getDiagnostics().hasUncompilableErrorOccurred());
    if (specializationOf(Type).Template)
      return true;
    const auto Others = llvm::count_if(F.Instantiations, [](const FunctionDecl *Made) {
      return !markFor(runtimeType(Made->getReturnType()).Name);
    });
    if (Others > 0 && size_t(Others) < F.Instantiations.size())
      fail(Function.getLocation(), Diag::MixedReturnTypes);
    return Others > 0;
  }

  void chooseLowering() {
    const Mark *Chosen = nullptr;
    for (const FunctionDecl *Declaration : Function.redecls())
      if (Mark *M = Src.Marked.on(*Declaration, MarkKind::RuntimeAsync)) {
        M->Claimed = F.Kind != MarkKind::Iterator;
        Chosen = Chosen ? Chosen : M;
      }
    F.NativeAwaits = F.Kind != MarkKind::Iterator && (Chosen ? Chosen->Value : F.NativeAwaits);
    if (F.NativeAwaits && Chosen && !Src.AST.getLangOpts().CPlusPlus20)
      fail(Src.Tokens.location(Chosen->Name), Diag::RuntimeAsyncNeedsCxx20);
    F.NativeAwaits |= F.Foreign;
  }

  void findToken() {
    if (F.Kind != MarkKind::AsyncIterator)
      return;

    const ParmVarDecl *Unmarked = nullptr;
    for (const ParmVarDecl *Parameter : Function.parameters()) {
      if (claimToken(Parameter->getFunctionScopeIndex()))
        checkToken(*Parameter);
      else if (isCancellationToken(Parameter->getType()))
        Unmarked = Parameter;
    }
    if (Unmarked && !F.Token && Function.doesThisDeclarationHaveABody() &&
        runtimeType(Function.getReturnType()).Name != "enumerator" &&
        !Src.AST.getDiagnostics().getIgnoreAllWarnings())
      Src.report(Unmarked->getBeginLoc(), Diag::TokenNotMarked)
          << FixItHint::CreateInsertion(Unmarked->getBeginLoc(), "[[enumerator_cancellation]] ");
  }

  bool claimToken(unsigned Index) {
    bool Found = false;
    for (const FunctionDecl *Declaration : Function.redecls())
      if (Index < Declaration->getNumParams())
        if (Mark *M =
                Src.Marked.on(*Declaration->getParamDecl(Index), MarkKind::EnumeratorCancellation))
          Found = M->Claimed = true;
    return Found;
  }

  void checkToken(const ParmVarDecl &Parameter) {
    const QualType Type = Parameter.getType();
    if (!Function.doesThisDeclarationHaveABody())
      return;
    if (F.Token)
      fail(Parameter.getLocation(), Diag::TokenMarkedTwice);
    else if (Parameter.isParameterPack() ||
             (!Type->isDependentType() && !isCancellationToken(Type)) ||
             (Type->isReferenceType() && !Type->getPointeeType().isConstQualified()))
      fail(Parameter.getLocation(), Diag::NotAToken);
    F.Token = &Parameter;
  }

  void checkReturnType(const RuntimeType &Returned, const Mark &M) {
    const QualType Type = Function.getReturnType();
    F.ReturnType = returnTypeTokens(Src.Tokens, Function);
    if (F.Foreign && !F.ReturnType.empty()) {
      if (!Src.AST.getLangOpts().CPlusPlus20)
        fail(Src.Tokens.location(F.ReturnType.First), Diag::ForeignNeedsCxx20) << Type;
      else if (Function.doesThisDeclarationHaveABody() && !adapterTemplate(Src.AST))
        fail(Src.Tokens.location(M.Name), Diag::RuntimeMissing);
      return;
    }
    F.Item = Returned.Argument;
    F.Inline = Returned.Name.starts_with("inline_");
    const bool Unknown = Returned.Name.empty() && Type->isDependentType() &&
                         !Function.getDeclaredReturnType()->getContainedAutoType();
    const MarkKind Fitting = markFor(Returned.Name).value_or(F.Kind);
    if ((Unknown || markFor(Returned.Name) == F.Kind) && !F.ReturnType.empty())
      return;
    // Either the mark or the type is wrong. A body that is right for the type tells which.
    const bool Certain =
        Fitting != F.Kind && writtenBody(Function) &&
        Src.Tokens.mentions(Src.Tokens.rangeOf(Function.getSourceRange()),
                            Fitting == MarkKind::Async ? "co_return" : "co_yield") &&
        Fitting != MarkKind::Iterator;
    fail(Src.Tokens.location(F.ReturnType.empty() ? M.Name : F.ReturnType.First),
         Diag::WrongReturnType)
        << nameOf(F.Kind) << returnTypesOf(F.Kind) << (Fitting != F.Kind) << nameOf(Fitting)
        << (Certain ? FixItHint::CreateReplacement(Src.Tokens.location(M.Name), nameOf(Fitting))
                    : FixItHint());
  }

  void checkCaptures() {
    if (!F.Lambda || F.Foreign)
      return;
    auto Field = F.Lambda->getLambdaClass()->field_begin();
    for (const LambdaCapture &Capture : F.Lambda->captures()) {
      if (Field == F.Lambda->getLambdaClass()->field_end())
        break;
      if (isReallyCopyable(Src.Semantics, (Field++)->getType()))
        continue;
      if (Capture.capturesVariable())
        fail(Capture.getLocation(), Diag::UncopyableCapture) << Capture.getCapturedVar();
      else
        fail(Capture.getLocation(), Diag::UncopyableCapture) << "'*this'";
    }
  }

  void findBody() {
    const Stmt *Written = writtenBody(Function);
    const Stmt *Any = Written ? Written : Function.getBody();
    if (!Any)
      return;
    F.BodyTokens = Src.Tokens.rangeOf(Any->getSourceRange());
    if (!Failed && !Written && !Function.isInvalidDecl() &&
        !Src.AST.getDiagnostics().hasUncompilableErrorOccurred())
      fail(Function.getLocation(), Diag::NoKeyword) << nameOf(F.Kind);
    if (!Failed)
      F.Body = Written;
  }

  const Source &Src;
  MarkedFunction &F;
  const FunctionDecl &Function;
  bool Failed = false;
};

} // namespace

const Stmt *writtenBody(const FunctionDecl &Function) {
  if (!Function.doesThisDeclarationHaveABody())
    return nullptr;
  const auto *Coroutine = dyn_cast_or_null<CoroutineBodyStmt>(Function.getBody());
  if (!Coroutine)
    return nullptr;
  const CompoundStmt *Block = Coroutine->getBody();
  const bool Wrapper = Block->size() == 1 && isa<CXXTryStmt>(Block->body_front()) &&
                       Block->getLBracLoc().isInvalid();
  return Wrapper ? Block->body_front() : Block;
}

TokenRange returnTypeTokens(const TokenTable &Tokens, const FunctionDecl &Function) {
  SourceRange Range;
  if (const auto *Conversion = dyn_cast<CXXConversionDecl>(&Function)) {
    if (const TypeSourceInfo *Named = Conversion->getNameInfo().getNamedTypeInfo())
      Range = Named->getTypeLoc().getSourceRange();
  } else if (const FunctionTypeLoc Type = Function.getFunctionTypeLoc()) {
    Range = Type.getReturnLoc().getSourceRange();
  }
  return Range.isValid() ? Tokens.rangeOf(Range) : TokenRange();
}

std::optional<MarkKind> markFor(StringRef ReturnType) {
  return llvm::StringSwitch<std::optional<MarkKind>>(ReturnType)
      .Case("enumerable", MarkKind::AsyncIterator)
      .Case("enumerator", MarkKind::AsyncIterator)
      .Case("inline_enumerable", MarkKind::AsyncIterator)
      .Case("task", MarkKind::Async)
      .Case("inline_task", MarkKind::Async)
      .Case("generator", MarkKind::Iterator)
      .Default(std::nullopt);
}

const Mark *functionMark(const Source &Src, const FunctionDecl &Function) {
  for (const FunctionDecl *Declaration : Function.redecls())
    for (const Mark *M : Src.Marked.on(*Declaration))
      if (marksFunction(M))
        return M;
  return nullptr;
}

std::vector<MarkedFunction> findMarkedFunctions(const Source &Src, bool RuntimeAsync) {
  using namespace ast_matchers;
  Collector Found;
  MatchFinder Finder;
  Finder.addMatcher(functionDecl(anyOf(hasAttr(attr::Annotate), isDefinition())).bind("function"),
                    &Found);
  Finder.addMatcher(lambdaExpr().bind("lambda"), &Found);
  Finder.matchAST(Src.AST);

  // A pattern and its instantiations share their tokens, and the pattern was made first.
  std::map<unsigned, std::vector<const FunctionDecl *>> ByPlace;
  for (const FunctionDecl *Function : Found.Functions)
    if (!Function->isImplicit() || Found.Lambdas.count(Function))
      ByPlace[Src.Tokens.indexOf(Function->getLocation())].push_back(Function);

  std::vector<MarkedFunction> All;
  for (auto &[Place, Versions] : ByPlace) {
    auto Rank = [](const FunctionDecl *D) {
      return std::tuple(D->isTemplateInstantiation(), !D->doesThisDeclarationHaveABody(),
                        D->getID());
    };
    std::iter_swap(Versions.begin(), llvm::min_element(Versions, [&](auto *A, auto *B) {
                     return Rank(A) < Rank(B);
                   }));
    if (Versions.front()->isTemplateInstantiation())
      continue;
    MarkedFunction F;
    F.Decl = Versions.front();
    F.NativeAwaits = RuntimeAsync;
    F.Lambda = Found.Lambdas.lookup(F.Decl);
    for (const FunctionDecl *Other : llvm::drop_begin(Versions))
      if (!Other->isDependentContext() && writtenBody(*Other))
        F.Instantiations.push_back(Other);
    if (SignatureCheck(Src, F).run())
      All.push_back(std::move(F));
  }
  return All;
}

} // namespace astream
