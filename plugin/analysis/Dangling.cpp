#include "analysis/Dangling.h"

#include "analysis/Handles.h"
#include "analysis/MarkedFunctions.h"
#include "analysis/Syntax.h"
#include "analysis/Types.h"
#include "analysis/Walk.h"

#include "clang/Basic/DiagnosticSema.h"

using namespace clang;

namespace astream {
namespace {

bool isStandard(QualType Type, std::initializer_list<StringRef> Names) {
  const CXXRecordDecl *Record = Type->getAsCXXRecordDecl();
  return Record && Record->getIdentifier() && isInNamespace(*Record, "std") &&
         llvm::is_contained(Names, Record->getName());
}

bool isView(QualType Type) {
  const CXXRecordDecl *Record = Type->getAsCXXRecordDecl();
  return Type->isPointerType() || (Record && Record->hasAttr<PointerAttr>()) ||
         isStandard(Type, {"basic_string_view", "span", "initializer_list", "reference_wrapper"});
}

/// Whether what its accessors give dies with it.
bool isOwner(QualType Type) {
  return Type->isArrayType() || isStandard(Type, {"basic_string", "vector", "array", "deque",
                                                  "list", "optional", "unique_ptr", "path"});
}

bool isNamed(const FunctionDecl *Function, std::initializer_list<StringRef> Names) {
  return Function && Function->getIdentifier() && llvm::is_contained(Names, Function->getName());
}

/// Null unless a member function is called.
const Expr *objectOf(const CallExpr &Call) {
  if (const auto *Member = dyn_cast<CXXMemberCallExpr>(&Call))
    return Member->getImplicitObjectArgument();
  const auto *Method = dyn_cast_or_null<CXXMethodDecl>(Call.getDirectCallee());
  return isa<CXXOperatorCallExpr>(Call) && Method && !Method->isExplicitObjectMemberFunction()
             ? Call.getArg(0)
             : nullptr;
}

/// The operand of something that gives the same object or value, or null.
const Expr *passedOn(const Expr &E) {
  if (const auto *Parens = dyn_cast<ParenExpr>(&E))
    return Parens->getSubExpr();
  if (const auto *Default = dyn_cast<CXXDefaultArgExpr>(&E))
    return Default->getExpr();
  if (isa<FullExpr, CXXBindTemporaryExpr>(E))
    return converted(E);
  if (const auto *Cast = dyn_cast<CastExpr>(&E))
    if (llvm::is_contained({CK_NoOp, CK_DerivedToBase, CK_UncheckedDerivedToBase,
                            CK_ConstructorConversion, CK_UserDefinedConversion},
                           Cast->getCastKind()))
      return Cast->getSubExpr();
  const auto *Call = dyn_cast<CallExpr>(&E);
  return Call && Call->getNumArgs() == 1 &&
                 isNamed(Call->getDirectCallee(), {"move", "forward", "as_const"}) &&
                 Call->getDirectCallee()->isInStdNamespace()
             ? Call->getArg(0)
             : nullptr;
}

bool usesThis(const Stmt &Body) {
  bool Found = false;
  Walk Search;
  Search.OnStmt = [&](const Stmt &S) { Found |= isa<CXXThisExpr>(S); };
  Search.over(Body);
  return Found;
}

/// Follows one value that outlives its full-expression back to the objects that it refers to.
class Trace {
public:
  Trace(const Source &Src, bool Returned) : Src(Src), Returned(Returned) {}

  /// `E` is a stream or a task.
  void handle(const Expr &E) {
    if (E.isTypeDependent() || handleOf(E.getType()) == Handle::None || forward(E, &Trace::handle))
      return;
    if (const auto *Temporary = dyn_cast<MaterializeTemporaryExpr>(&E))
      return handle(*Temporary->getSubExpr());
    if (const auto *Made = dyn_cast<CXXConstructExpr>(&E);
        Made && Made->getNumArgs() == 1 && isInLibrary(*Made->getConstructor()))
      return handle(*Made->getArg(0));
    const auto *Call = dyn_cast<CallExpr>(&E);
    const FunctionDecl *Callee = Call ? Call->getDirectCallee() : nullptr;
    if (!Callee)
      return;
    const FunctionDecl *Pattern = Callee->getTemplateInstantiationPattern();
    if (const FunctionDecl &Written = Pattern ? *Pattern : *Callee; functionMark(Src, Written))
      markedCall(*Call, Written);
    else if (isInNamespace(*Callee, "astream") &&
             !isNamed(Callee, {"sync_wait", "run", "get_result", "current"}))
      libraryCall(*Call);
  }

private:
  enum class Keeps { Reference, View, This };

  bool forward(const Expr &E, void (Trace::*Next)(const Expr &)) {
    const Expr *Inner = passedOn(E);
    const auto *Choice = dyn_cast<ConditionalOperator>(&E);
    if (Inner)
      (this->*Next)(*Inner);
    if (Choice) {
      (this->*Next)(*Choice->getTrueExpr());
      (this->*Next)(*Choice->getFalseExpr());
    }
    return Inner || Choice;
  }

  /// An operator, a conversion or the like, which holds its sources.
  void libraryCall(const CallExpr &Call) {
    if (const auto *Member = dyn_cast<CXXMemberCallExpr>(&Call))
      handle(*Member->getImplicitObjectArgument());
    for (const Expr *Argument : Call.arguments())
      handle(*Argument);
    if (isNamed(Call.getDirectCallee(), {"from_range"}) && Call.getNumArgs() == 1) {
      Loan = {&Call, nullptr, Keeps::View};
      view(*Call.getArg(0));
    }
  }

  void markedCall(const CallExpr &Call, const FunctionDecl &Written) {
    const FunctionDecl &Callee = *Call.getDirectCallee();
    const FunctionDecl *Definition = Written.getDefinition();
    const Stmt *Body = Definition ? writtenBody(*Definition) : nullptr;
    const Expr *Object = objectOf(Call);
    const auto *Method = dyn_cast<CXXMethodDecl>(&Callee);
    // A marked lambda's captures are copied into the machine.
    if (Object && Method && !Method->isStatic() && !Method->getParent()->isLambda() &&
        (!Body || Written.isTemplated() || usesThis(*Body)) && !Method->getParent()->isEmpty()) {
      Loan = {&Call, &Written, Keeps::This};
      Object->getType()->isPointerType() ? view(*Object) : object(*Object);
    }

    const unsigned Skipped = Object && isa<CXXOperatorCallExpr>(Call);
    const bool SameParameters = Body && Definition->getNumParams() == Callee.getNumParams();
    for (unsigned I = 0; I < Callee.getNumParams() && I + Skipped < Call.getNumArgs(); ++I) {
      const ParmVarDecl &Parameter = *Callee.getParamDecl(I);
      const Expr &Argument = *Call.getArg(I + Skipped);
      if (SameParameters && !Definition->getParamDecl(I)->isReferenced())
        continue;
      const QualType Type = Parameter.getType();
      if (!Type->isReferenceType())
        handle(Argument);
      Loan = {&Call, &Parameter, Type->isReferenceType() ? Keeps::Reference : Keeps::View,
              isa<CXXDefaultArgExpr>(Argument)};
      if (!Type->isReferenceType())
        view(Argument);
      else if (!isHarmless(Written, I, Type.getNonReferenceType()))
        object(Argument);
    }
  }

  /// A tag has nothing to read, and the machine holds the marked token itself.
  bool isHarmless(const FunctionDecl &Written, unsigned Index, QualType Type) const {
    const CXXRecordDecl *Record = definedClass(Type);
    return (Record && Record->isEmpty() && Record->hasTrivialDestructor()) ||
           llvm::any_of(Written.redecls(), [&](const FunctionDecl *Declaration) {
             return Index < Declaration->getNumParams() &&
                    Src.Marked.on(*Declaration->getParamDecl(Index),
                                  MarkKind::EnumeratorCancellation);
           });
  }

  /// `E` designates an object that is referred to.
  void object(const Expr &E) {
    if (forward(E, &Trace::object))
      return;
    if (const auto *Temporary = dyn_cast<MaterializeTemporaryExpr>(&E)) {
      if (Temporary->getStorageDuration() == SD_FullExpression)
        warn(E, nullptr);
    } else if (const auto *Name = dyn_cast<DeclRefExpr>(&E)) {
      const auto *Variable = dyn_cast<VarDecl>(Name->getDecl());
      if (Returned && Variable && Variable->hasLocalStorage() &&
          !Variable->getType()->isReferenceType() && !Name->refersToEnclosingVariableOrCapture())
        warn(E, Variable);
    } else if (const auto *Member = dyn_cast<MemberExpr>(&E)) {
      if (isa<FieldDecl>(Member->getMemberDecl()) &&
          !Member->getMemberDecl()->getType()->isReferenceType())
        Member->isArrow() ? view(*Member->getBase()) : object(*Member->getBase());
    } else if (const auto *Element = dyn_cast<ArraySubscriptExpr>(&E)) {
      view(*Element->getBase());
    } else if (const auto *Unary = dyn_cast<UnaryOperator>(&E)) {
      if (Unary->getOpcode() == UO_Deref)
        view(*Unary->getSubExpr());
    } else if (const auto *Call = dyn_cast<CallExpr>(&E); Call && Call->isGLValue()) {
      accessor(*Call);
    }
  }

  /// `E` is a pointer or a view, whose target is referred to.
  void view(const Expr &E) {
    if (!isView(E.getType()) || forward(E, &Trace::view))
      return;
    const auto *Cast = dyn_cast<CastExpr>(&E);
    const auto *Unary = dyn_cast<UnaryOperator>(&E);
    const auto *Made = dyn_cast<CXXConstructExpr>(&E);
    if (const auto *Temporary = dyn_cast<MaterializeTemporaryExpr>(&E)) {
      view(*Temporary->getSubExpr());
    } else if (const auto *List = dyn_cast<CXXStdInitializerListExpr>(&E)) {
      object(*List->getSubExpr());
    } else if (Cast && Cast->getCastKind() == CK_ArrayToPointerDecay) {
      object(*Cast->getSubExpr());
    } else if (Unary && Unary->getOpcode() == UO_AddrOf) {
      object(*Unary->getSubExpr());
    } else if (Made && Made->getNumArgs() > 0) {
      const Expr &From = *Made->getArg(0);
      isOwner(From.getType()) ? object(From) : view(From);
    } else if (const auto *Call = dyn_cast<CallExpr>(&E); Call && Call->isPRValue()) {
      if (Call->getNumArgs() == 1 && isNamed(Call->getDirectCallee(), {"ref", "cref"}) &&
          Call->getDirectCallee()->isInStdNamespace())
        object(*Call->getArg(0));
      else if (isArrowCall(*Call) || isa_and_nonnull<CXXConversionDecl>(Call->getDirectCallee()) ||
               isNamed(Call->getDirectCallee(), {"c_str", "data", "get", "begin", "end"}))
        accessor(*Call);
    }
  }

  void accessor(const CallExpr &Call) {
    if (const Expr *Object = objectOf(Call); Object && isOwner(Object->IgnoreImpCasts()->getType()))
      object(*Object);
  }

  void warn(const Expr &E, const VarDecl *Local) const {
    const SourceLocation Where = Loan.Default ? Loan.Call->getExprLoc() : E.getBeginLoc();
    DiagnosticsEngine &Engine = Src.AST.getDiagnostics();
    const auto ID = warningID(Engine, Local ? Diag::KeepsLocal : Diag::KeepsTemporary,
                              diag::warn_dangling_variable, Where);
    if (!ID)
      return;
    {
      const DiagnosticBuilder Message = Engine.Report(Where, *ID);
      Message << (handleOf(Loan.Call->getType()) == Handle::Task) << int(Loan.How);
      if (Local)
        Message << Local;
      else
        Message << (Returned || Loan.Default);
      if (!Loan.Default)
        Message << E.getSourceRange();
    }
    if (Loan.Keeper)
      Src.report(Loan.Keeper->getLocation(), Diag::KeptHere);
  }

  const Source &Src;
  const bool Returned;
  /// The argument in hand.
  struct {
    const CallExpr *Call = nullptr;
    const Decl *Keeper = nullptr;
    Keeps How = Keeps::Reference;
    bool Default = false;
  } Loan;
};

/// A call that stores its arguments in its object.
bool stores(const CallExpr &Call) {
  const FunctionDecl *Callee = Call.getDirectCallee();
  return isa_and_nonnull<CXXMethodDecl>(Callee) && isInLibrary(*Callee) &&
         (Callee->getOverloadedOperator() == OO_Equal ||
          isNamed(Callee, {"push_back", "push_front", "push", "emplace_back", "emplace_front",
                           "emplace", "insert", "spawn"}));
}

} // namespace

void checkDangling(const Source &Src, const Decl &Root) {
  auto Check = [&](const Expr *Kept, bool Returned = false) {
    if (Kept)
      Trace(Src, Returned).handle(*Kept);
  };
  Walk Search;
  Search.OnDecl = [&](const Decl &D) {
    if (const auto *Variable = dyn_cast<VarDecl>(&D)) {
      if (!isa<ParmVarDecl>(D) && !Variable->isInitCapture() && !Variable->isCXXForRangeDecl())
        Check(Variable->getInit());
    } else if (const auto *Field = dyn_cast<FieldDecl>(&D)) {
      Check(Field->getInClassInitializer());
    } else if (const auto *Constructor = dyn_cast<CXXConstructorDecl>(&D)) {
      for (const CXXCtorInitializer *Initializer : Constructor->inits())
        if (Initializer->isWritten())
          Check(Initializer->getInit(), /*Returned=*/true);
    }
  };
  Search.OnStmt = [&](const Stmt &S) {
    if (const auto *Return = dyn_cast<ReturnStmt>(&S)) {
      Check(Return->getRetValue(), /*Returned=*/true);
    } else if (const auto *Result = dyn_cast<CoreturnStmt>(&S)) {
      Check(Result->getOperand(), /*Returned=*/true);
    } else if (const auto *Loop = dyn_cast<CXXForRangeStmt>(&S)) {
      if (!isAsyncLoop(Src.Tokens, *Loop))
        Check(&loopSource(Src.Tokens, *Loop));
    } else if (const auto *Call = dyn_cast<CallExpr>(&S); Call && stores(*Call)) {
      for (const Expr *Argument : Call->arguments())
        Check(Argument);
    }
  };
  Search.over(Root);
}

} // namespace astream
