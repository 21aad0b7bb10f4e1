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
  if (const auto *Short = dyn_cast<BinaryConditionalOperator>(&E)) {
    Parts = {Short->getCommon(), Short->getFalseExpr()};
  } else if (const auto *Rewritten = dyn_cast<CXXRewrittenBinaryOperator>(&E)) {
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
  if (isa<ParenExpr, AbstractConditionalOperator, LambdaExpr, PackExpansionExpr, CXXFoldExpr,
          CXXBindTemporaryExpr, ExprWithCleanups>(E) ||
      isSuspension(E))
    return false;
  if (discardedBy(E))
    return false;
  if (isa<ParenListExpr, CXXUnresolvedConstructExpr, DesignatedInitExpr>(E) ||
      (isa<InitListExpr>(E) && E.getType()->isVoidType()))
    return true;
  return E.isTypeDependent() ||
         llvm::any_of(Parts, [](const Expr *Part) { return Part->isTypeDependent(); });
}

/// `Index` counts in the order of evaluation.
Operand::Use roleOf(const Expr &E, const Expr &Part, unsigned Index) {
  using Use = Operand::Use;
  const auto *Operator = dyn_cast<CXXOperatorCallExpr>(&E);
  const std::optional<BinaryParts> Binary = builtInOperator(E);
  if (const auto *Member = dyn_cast<CXXDependentScopeMemberExpr>(&E))
    return Member->isArrow() ? Use::Arrow : Use::Object;
  if (const auto *Member = dyn_cast<MemberExpr>(&E))
    return Member->isArrow() ? Use::Scalar : Use::Object;
  if (const auto *Member = dyn_cast<UnresolvedMemberExpr>(&E))
    return Member->isArrow() ? Use::Scalar : Use::Object;
  if (isAssignment(E))
    return Index == 0 ? Use::Assigned : Use::Object;
  if (Binary && BinaryOperator::isPtrMemOp(Binary->Operator))
    return Binary->Operator == BO_PtrMemD && Index == 0 ? Use::Object : Use::Scalar;
  if (Binary)
    return Index == 0 ? Use::Left : Use::Object;
  if (isa<ArraySubscriptExpr>(E) || Operator)
    return Index == 0 ? Use::Scalar : Use::Element;
  if (isa<CallExpr>(E))
    return Index == 0 ? Use::Callee : Use::Argument;
  if (const auto *New = dyn_cast<CXXNewExpr>(&E); New && New->getArraySize() == &Part)
    return Use::Scalar;
  const auto *Typed = dyn_cast<CXXUnresolvedConstructExpr>(&E);
  const bool List = isa<InitListExpr, ParenListExpr, DesignatedInitExpr, CXXNewExpr>(E);
  return List || (Typed && !Typed->isListInitialization()) ? Use::Element : Use::Object;
}

/// An init-capture of a dependent type has no conversion yet.
bool isCopiedCapture(const Expr &E, const Expr &Part) {
  const auto *Lambda = dyn_cast<LambdaExpr>(&E);
  return Lambda && Part.isTypeDependent() && !isa<InitListExpr, ParenListExpr>(Part) &&
         llvm::any_of(Lambda->explicit_captures(), [&](const LambdaCapture &Capture) {
           return Lambda->isInitCapture(&Capture) && Capture.getCaptureKind() == LCK_ByCopy &&
                  !Capture.getCapturedVar()->isParameterPack() &&
                  cast<VarDecl>(Capture.getCapturedVar())->getInit() == &Part;
         });
}

/// Whether a statement expression holds a statement that may leave it.
bool mayJump(const TokenTable &Tokens, const Stmt &S) {
  bool Found = isa<CoreturnStmt, GotoStmt, BreakStmt, ContinueStmt>(S);
  forEachPart(Tokens, S, [&](const Stmt &Part) { Found = Found || mayJump(Tokens, Part); });
  return Found;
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

/// A name, perhaps moved or forwarded: evaluating it twice does no harm.
bool isVariable(const Expr &Pattern) {
  const auto *Call = dyn_cast<CallExpr>(Pattern.IgnoreParens());
  const auto *Set = Call ? dyn_cast<UnresolvedLookupExpr>(Call->getCallee()) : nullptr;
  const bool Passes = Set && Set->getQualifierLoc() && Call->getNumArgs() == 1 &&
                      llvm::is_contained({"move", "forward"}, Set->getName().getAsString()) &&
                      llvm::all_of(Set->decls(), [](auto *D) { return isInNamespace(*D, "std"); });
  const auto *Cast = dyn_cast<CXXStaticCastExpr>(Pattern.IgnoreParens());
  if (Cast && Cast->getTypeAsWritten()->isReferenceType())
    return isVariable(*Cast->getSubExpr());
  return isa<DeclRefExpr>(Passes ? Call->getArg(0)->IgnoreParens() : Pattern.IgnoreParens());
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
  Operands Result;
  Result.Ordered = isSequenced(E);
  const auto Candidates =
      Unresolved && Call ? candidatesOf(E) : SmallVector<const NamedDecl *, 4>();
  const unsigned FirstArgument = isa<CallExpr>(E);
  for (const Expr *Part : Parts) {
    Operand Next{Part};
    if (Unresolved) {
      // In braces, a constant must stay one, or it might narrow.
      const bool Constant = !isa<ParenListExpr>(Part) && !Part->isTypeDependent() &&
                            Part->isPRValue() && Part->getType()->isScalarType() &&
                            !isa<CallExpr>(Part);
      Next.MayBeTemporary = mayBeTemporary(*Part) && (Call || !Constant);
      const unsigned Index = Result.List.size();
      Next.Role = roleOf(E, *Part, Index);
      Next.LooksByValue = Index >= FirstArgument && !Candidates.empty() &&
                          llvm::all_of(Candidates, [&](const NamedDecl *Candidate) {
                            return takesByValue(*Candidate, Index - FirstArgument);
                          });
    } else if (isCopiedCapture(E, *Part)) {
      Next.Role = Operand::Use::Copied;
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
  if (const auto Binary = builtInOperator(E);
      Binary && BinaryOperator::isPtrMemOp(Binary->Operator))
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

bool isConstant(const ASTContext &AST, const Expr &E) {
  if (const auto *Name = dyn_cast<DeclRefExpr>(&E)) {
    const auto *Variable = dyn_cast<VarDecl>(Name->getDecl());
    if (!Variable)
      return !isa<BindingDecl>(Name->getDecl());
    return Variable->getType()->isScalarType() && Variable->getType().isConstQualified();
  }
  const auto *Unary = dyn_cast<UnaryOperator>(&E);
  return isa<OverloadExpr>(Unary ? Unary->getSubExpr()->IgnoreParens() : &E) ||
         (!isa<DependentScopeDeclRefExpr>(E) && isStable(AST, E));
}

bool takesByValue(const NamedDecl &Candidate, unsigned Index) {
  const FunctionDecl *Function = Candidate.getUnderlyingDecl()->getAsFunction();
  if (!Function || Function->getNumParams() == 0)
    return Function != nullptr;
  const ParmVarDecl *Parameter =
      Function->getParamDecl(std::min(Index, Function->getNumParams() - 1));
  return (Index >= Function->getNumParams() && !Parameter->isParameterPack()) ||
         !Parameter->getType().getNonPackExpansionType()->isReferenceType();
}

const Expr *discardedBy(const Expr &E) {
  const auto *Cast = dyn_cast<CastExpr>(&E);
  const auto *Typed = dyn_cast<CXXUnresolvedConstructExpr>(&E);
  if (Typed && Typed->getTypeAsWritten()->isVoidType() && Typed->getNumArgs() == 1)
    return Typed->getArg(0);
  return Cast && Cast->getType()->isVoidType() ? Cast->getSubExpr() : nullptr;
}

bool isComputedPack(const Expr &E) {
  const auto *Pack = dyn_cast<PackExpansionExpr>(&E);
  return Pack && !isVariable(*Pack->getPattern());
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
  if (isa<StmtExpr>(E)) {
    const TokenRange Range = Tokens.rangeOf(E.getSourceRange());
    if (Facts.waitsIn(Range) || mayJump(Tokens, E))
      Result |= Suspension | Statements;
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
  if (const Expr *Unused = discardedBy(E))
    if ((Unused->isTypeDependent() && mayBeTemporary(*Unused)) ||
        (of(*Unused) & ObservableTemporary))
      Result |= Temporary | ObservableTemporary;
  if (const auto Comma = builtInOperator(E); Comma && Comma->Operator == BO_Comma)
    if (of(*Comma->Left) & ObservableTemporary) // a discarded value is not materialized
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
