#include "lower/Operands.h"

#include "analysis/Types.h"

using namespace clang;

namespace astream {
namespace {

/// An element that a braced list leaves out.
bool isFiller(const TokenTable &Tokens, const Expr &Element) {
  const Expr &E = withoutWrappers(Element);
  if (isa<ImplicitValueInitExpr, CXXDefaultInitExpr, NoInitExpr>(E))
    return true;
  return isa<CXXConstructExpr, CXXStdInitializerListExpr>(E) &&
         Tokens.is(Tokens.indexOf(E.getBeginLoc()), tok::r_brace);
}

/// A standard container copies its initializer_list, so the array need not outlive that.
const Expr *withoutCopiedArray(const CXXConstructExpr &Construction, const Expr *Argument) {
  const auto *List = dyn_cast<CXXStdInitializerListExpr>(&withoutWrappers(*Argument));
  if (!List || !isInNamespace(*Construction.getConstructor(), "std") ||
      !diesUnobserved(List->getSubExpr()->getType()))
    return Argument;
  return &writtenPart(*List);
}

bool isAssignment(const Expr &E) {
  const auto *Binary = dyn_cast<BinaryOperator>(&E);
  const auto *Call = dyn_cast<CXXOperatorCallExpr>(&E);
  return (Binary && Binary->isAssignmentOp()) || (Call && Call->isAssignmentOp());
}

bool isSequenced(const Expr &E) {
  if (const auto *Binary = dyn_cast<BinaryOperator>(&E))
    return Binary->isShiftOp() || Binary->isPtrMemOp() || Binary->isAssignmentOp();
  if (const auto *Call = dyn_cast<CXXOperatorCallExpr>(&E))
    return Call->isAssignmentOp() ||
           llvm::is_contained({OO_LessLess, OO_GreaterGreater, OO_Subscript, OO_Comma, OO_AmpAmp,
                               OO_PipePipe, OO_ArrowStar},
                              Call->getOperator());
  if (const auto *Construction = dyn_cast<CXXConstructExpr>(&E))
    return Construction->isListInitialization();
  return isa<InitListExpr, CXXParenListInitExpr, ArraySubscriptExpr>(E);
}

SmallVector<const Expr *, 4> partsOf(const TokenTable &Tokens, const Expr &E) {
  SmallVector<const Expr *, 4> Parts;
  if (isa<ConstantExpr, StmtExpr, UserDefinedLiteral, CXXDefaultArgExpr>(E))
    return Parts;
  if (const auto *Rewritten = dyn_cast<CXXRewrittenBinaryOperator>(&E)) {
    Parts = {Rewritten->getLHS(), Rewritten->getRHS()};
  } else if (const auto *Call = dyn_cast<CXXOperatorCallExpr>(&E)) {
    llvm::append_range(Parts, Call->arguments());
  } else if (const auto *Construction = dyn_cast<CXXConstructExpr>(&E)) {
    for (const Expr *Argument : Construction->arguments())
      Parts.push_back(withoutCopiedArray(*Construction, Argument));
  } else if (const auto *New = dyn_cast<CXXNewExpr>(&E)) {
    llvm::append_range(Parts, New->placement_arguments());
    Parts.append({New->getArraySize().value_or(nullptr), New->getInitializer()});
  } else if (const auto *List = dyn_cast<CXXParenListInitExpr>(&E)) {
    llvm::append_range(Parts, List->getUserSpecifiedInitExprs());
  } else if (const auto *Designated = dyn_cast<DesignatedInitExpr>(&E)) {
    Parts = {Designated->getInit()};
  } else {
    forEachPart(Tokens, E, [&](const Stmt &Part) { Parts.push_back(dyn_cast<Expr>(&Part)); });
  }
  llvm::erase_if(Parts, [&](const Expr *Part) {
    return !Part || (isa<InitListExpr>(E) && isFiller(Tokens, *Part));
  });
  if (isAssignment(E))
    std::reverse(Parts.begin(), Parts.end());
  return Parts;
}

bool isUnresolved(const Expr &E, ArrayRef<const Expr *> Parts) {
  if (isa<ParenExpr, ConditionalOperator, LambdaExpr, PackExpansionExpr, CXXFoldExpr,
          CXXBindTemporaryExpr, ExprWithCleanups>(E) ||
      isSuspension(E))
    return false;
  if (const auto *Cast = dyn_cast<ExplicitCastExpr>(&E); Cast && Cast->getType()->isVoidType())
    return false;
  if (isa<ParenListExpr, CXXUnresolvedConstructExpr, DesignatedInitExpr>(E) ||
      (isa<InitListExpr>(E) && E.getType()->isVoidType()))
    return true;
  return E.isTypeDependent() ||
         llvm::any_of(Parts, [](const Expr *Part) { return Part->isTypeDependent(); });
}

bool isArrowAccess(const Expr &E) {
  const auto *Member = dyn_cast<CXXDependentScopeMemberExpr>(&E);
  return Member && Member->isArrow();
}

/// The functions that an unresolved call or construction may turn out to call, as far as known.
SmallVector<const NamedDecl *, 4> candidatesOf(const Expr &E) {
  SmallVector<const NamedDecl *, 4> Found;
  const auto *Call = dyn_cast<CallExpr>(&E);
  if (const auto *Set = Call ? dyn_cast<OverloadExpr>(Call->getCallee()->IgnoreParens()) : nullptr)
    llvm::append_range(Found, Set->decls());
  else if (const auto *Named = Call ? dyn_cast_or_null<NamedDecl>(Call->getCalleeDecl()) : nullptr)
    Found.push_back(Named);
  else if (const CXXRecordDecl *Class =
               Call || E.getType().isNull() ? nullptr : E.getType()->getAsCXXRecordDecl())
    if (Class->hasDefinition())
      for (const Decl *Member : Class->getDefinition()->decls())
        if (const auto *Constructor = dyn_cast_or_null<CXXConstructorDecl>(Member->getAsFunction()))
          if (!Constructor->isCopyOrMoveConstructor())
            Found.push_back(Constructor);
  return Found;
}

/// Whether every candidate that can take an argument at `Index` takes it by value.
bool takesByValue(ArrayRef<const NamedDecl *> Candidates, unsigned Index) {
  return !Candidates.empty() && llvm::all_of(Candidates, [&](const NamedDecl *Candidate) {
    const FunctionDecl *Function = Candidate->getUnderlyingDecl()->getAsFunction();
    if (!Function || Function->getNumParams() == 0)
      return Function != nullptr;
    const ParmVarDecl *Parameter =
        Function->getParamDecl(std::min(Index, Function->getNumParams() - 1));
    const QualType Type = Parameter->getType().getNonPackExpansionType();
    return (Index >= Function->getNumParams() && !Parameter->isParameterPack()) ||
           Type->isScalarType() ||
           (Function->getDescribedFunctionTemplate() && Type->isTemplateTypeParmType());
  });
}

/// Whether it is a constant in every instantiation, although its value is not known yet.
bool isDependentConstant(const Stmt &S) {
  const auto *E = dyn_cast<Expr>(&S);
  if (!E || E->isTypeDependent() || !E->getType()->isScalarType())
    return false;
  if (const auto *Name = dyn_cast<DeclRefExpr>(E)) {
    const auto *Variable = dyn_cast<VarDecl>(Name->getDecl());
    return Variable ? Variable->isConstexpr() && !Variable->getType()->isReferenceType()
                    : Name->isPRValue();
  }
  if (isa<UnaryExprOrTypeTraitExpr, SizeOfPackExpr, TypeTraitExpr, CXXNoexceptExpr>(E))
    return true;
  const auto *Unary = dyn_cast<UnaryOperator>(E);
  const auto *Binary = dyn_cast<BinaryOperator>(E);
  return (isa<IntegerLiteral, CharacterLiteral, CXXBoolLiteralExpr, FloatingLiteral, ParenExpr,
              CastExpr, ConditionalOperator>(E) ||
          (Unary && Unary->isArithmeticOp()) || (Binary && !Binary->isAssignmentOp())) &&
         llvm::all_of(E->children(), [](const Stmt *Part) { return isDependentConstant(*Part); });
}

/// Operators are taken to change no more than the built-in ones, and shifts their streams.
bool mayWrite(const Expr &E) {
  if (const auto *Call = dyn_cast<CXXOperatorCallExpr>(&E))
    return Call->isAssignmentOp() ||
           llvm::is_contained({OO_Call, OO_PlusPlus, OO_MinusMinus, OO_LessLess, OO_GreaterGreater},
                              Call->getOperator());
  if (const auto *Binary = dyn_cast<BinaryOperator>(&E))
    return Binary->isAssignmentOp() || Binary->isShiftOp();
  if (const auto *Unary = dyn_cast<UnaryOperator>(&E))
    return Unary->isIncrementDecrementOp();
  if (isa<CXXConstructExpr, CXXUnresolvedConstructExpr>(E))
    return !E.children().empty();
  return isSuspension(E) || isa<CallExpr, CXXNewExpr, CXXDeleteExpr, StmtExpr, CXXFoldExpr>(E);
}

bool hasTemporary(const Stmt &S, llvm::function_ref<bool(QualType)> Matters) {
  if (const auto *Temporary = dyn_cast<MaterializeTemporaryExpr>(&S))
    if (Matters(Temporary->getType()))
      return true;
  return !isa<LambdaExpr>(S) && llvm::any_of(S.children(), [&](const Stmt *Part) {
    return Part && hasTemporary(*Part, Matters);
  });
}

} // namespace

Operands operandsOf(const TokenTable &Tokens, const Expr &E) {
  const SmallVector<const Expr *, 4> Parts = partsOf(Tokens, E);
  const bool Unresolved = isUnresolved(E, Parts);
  const bool Call =
      isa<CallExpr, ParenListExpr, CXXUnresolvedConstructExpr>(E) && !isa<CXXOperatorCallExpr>(E);
  const bool Reads = isa<BinaryOperator, CXXOperatorCallExpr, ArraySubscriptExpr, InitListExpr,
                         DesignatedInitExpr>(E) ||
                     isArrowAccess(E);
  Operands Result;
  Result.Ordered = isSequenced(E);
  const auto Candidates =
      Unresolved && Call ? candidatesOf(E) : SmallVector<const NamedDecl *, 4>();
  const unsigned FirstArgument = isa<CallExpr>(E);
  for (const Expr *Part : Parts) {
    Operand Next{Part};
    if (Unresolved) {
      // In braces, a constant must stay one, or it might narrow.
      const bool Constant = !Part->isTypeDependent() && Part->isPRValue() &&
                            Part->getType()->isScalarType() && !isa<CallExpr>(Part);
      Next.Unconverted = true;
      Next.MayBeTemporary = mayBeTemporary(*Part) && (Call || !Constant);
      const unsigned Index = Result.List.size();
      Next.MayBeRead = Reads ? !(isAssignment(E) && Part == Parts.back())
                             : Index >= FirstArgument && !isa<PackExpansionExpr>(Part) &&
                                   takesByValue(Candidates, Index - FirstArgument);
    }
    Result.List.push_back(Next);
  }
  return Result;
}

bool mayBeTemporary(const Expr &Written) {
  const Expr &E = *Written.IgnoreParens();
  if (isa<InitListExpr, ParenListExpr, DesignatedInitExpr, PackExpansionExpr, GNUNullExpr,
          OverloadExpr, CXXPseudoDestructorExpr>(E))
    return false;
  if (!E.isTypeDependent())
    return E.isPRValue() && !E.getType()->isVoidType() && !E.hasPlaceholderType();
  if (const auto *Binary = dyn_cast<BinaryOperator>(&E); Binary && Binary->isPtrMemOp())
    return false;
  if (const auto *Unary = dyn_cast<UnaryOperator>(&E))
    if (isa<OverloadExpr>(Unary->getSubExpr()->IgnoreParens()))
      return false;
  return !isa<DeclRefExpr, DependentScopeDeclRefExpr, CXXDependentScopeMemberExpr, MemberExpr,
              CXXThrowExpr, CoyieldExpr>(E) &&
         !(isa<CXXThisExpr>(E) && cast<CXXThisExpr>(E).isImplicit());
}

bool isStable(const ASTContext &AST, const Expr &E) {
  if (isa<DeclRefExpr, DependentScopeDeclRefExpr, UnresolvedLookupExpr, StringLiteral, CXXThisExpr,
          PredefinedExpr, ConstantExpr, GNUNullExpr, CXXDefaultArgExpr, SizeOfPackExpr>(E))
    return true;
  if (E.hasPlaceholderType(BuiltinType::Overload))
    return true;
  if (E.isInstantiationDependent())
    return isDependentConstant(E);
  return E.isPRValue() && E.getType()->isScalarType() &&
         !E.HasSideEffects(AST, /*IncludePossibleEffects=*/false) && E.isCXX11ConstantExpr(AST);
}

const MaterializeTemporaryExpr *boundTemporary(const CXXDefaultArgExpr &Default) {
  const auto *Temporary = dyn_cast<MaterializeTemporaryExpr>(&withoutWrappers(*Default.getExpr()));
  if (!Temporary || isInLibrary(*Default.getParam()))
    return nullptr;
  const CXXRecordDecl *Record = Temporary->getType()->getAsCXXRecordDecl();
  const bool Stateless = Record && Record->isEmpty() && Record->hasTrivialDestructor();
  return Stateless ? nullptr : Temporary;
}

bool hasInnerTemporaries(const CXXDefaultArgExpr &Default) {
  const Expr *Value = &withoutWrappers(*Default.getExpr());
  if (const auto *Temporary = dyn_cast<MaterializeTemporaryExpr>(Value))
    Value = Temporary->getSubExpr();
  return !isInLibrary(*Default.getParam()) && hasTemporary(*Value, [&](QualType Type) {
    return !hasTrivialDestructor(Type) && !(diesUnobserved(Type) && ownsData(Value->getType()));
  });
}

unsigned Contents::of(const Expr &E) {
  if (auto Found = Known.find(&E); Found != Known.end())
    return Found->second;

  // To a yield, a native await is an expression with one more temporary: its awaiter.
  unsigned Result = 0;
  if (isSuspension(E)) {
    const unsigned Keyword = Tokens.indexOf(E.getBeginLoc());
    Result = Facts.suspendsIn({Keyword, Keyword}) ? Suspension
                                                  : NativeAwait | Temporary | ObservableTemporary;
  }
  if (mayWrite(E))
    Result |= Write;
  if (const auto *Object = dyn_cast<MaterializeTemporaryExpr>(&E))
    Result |= Temporary | (Object->getStorageDuration() == SD_Automatic ? ExtendedTemporary : 0U);
  if (isa<CXXBindTemporaryExpr>(E))
    Result |= ObservableTemporary;
  if (const auto *Default = dyn_cast<CXXDefaultArgExpr>(&E))
    if (boundTemporary(*Default) || hasInnerTemporaries(*Default))
      Result |= Temporary | ObservableTemporary;
  if (const auto *Comma = dyn_cast<BinaryOperator>(&E); Comma && Comma->isCommaOp())
    if (of(*Comma->getLHS()) & ObservableTemporary) // a discarded value is not materialized
      Result |= Temporary;
  for (const Operand &Part : operandsOf(Tokens, E).List)
    Result |= of(*Part.E) | (Part.MayBeTemporary ? Temporary | ObservableTemporary : 0U);
  if (isa<LambdaExpr>(E) && (Result & Temporary))
    Result |= CaptureTemporary;
  // These may have to move into a lambda, where an await cannot follow.
  if (isa<PackExpansionExpr, CXXFoldExpr, LambdaExpr>(E) && (Result & NativeAwait))
    Result |= Suspension;
  // The instantiations are checked for what a pattern hides.
  if (isa<PackExpansionExpr, CXXFoldExpr>(E))
    Result &= Suspension | Write;
  return Known[&E] = Result;
}

} // namespace astream
