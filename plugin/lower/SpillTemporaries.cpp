// How the Spiller keeps a value: under its `decltype` if it is written, else under a spelled type.
#include "lower/Spiller.h"

#include "analysis/Spelling.h"
#include "analysis/Types.h"

using namespace clang;

namespace astream {
namespace {

void addBitFields(const TokenTable &Tokens, const Stmt &S,
                  llvm::SetVector<const ValueDecl *> &Names) {
  if (const auto *Name = dyn_cast<DeclRefExpr>(&S))
    if (isa<BindingDecl>(Name->getDecl()) && Name->refersToBitField())
      Names.insert(Name->getDecl());
  forEachPart(Tokens, S, [&](const Stmt &Part) { addBitFields(Tokens, Part, Names); });
}

/// The structured bindings that a lambda copies, and that may be bit-fields. A lambda around it
/// could not capture those by reference.
llvm::SetVector<const ValueDecl *> copiedBitFields(const TokenTable &Tokens,
                                                   const LambdaExpr &Lambda) {
  llvm::SetVector<const ValueDecl *> Names;
  addBitFields(Tokens, Lambda, Names);
  for (const LambdaCapture &Capture : Lambda.captures())
    if (Capture.getCaptureKind() == LCK_ByCopy)
      if (const auto *Part = dyn_cast<BindingDecl>(Capture.getCapturedVar()))
        if (!Part->getBinding() || Part->getBinding()->refersToBitField())
          Names.insert(Part);
  return Names;
}

} // namespace

void Spiller::nameLambdas(TokenRange Range) {
  for (const TokenRange Lambda : C.lambdasIn(Range)) {
    if (Out.inExpansion())
      C.Src.report(Lambda.First, Diag::Unsupported) << "a lambda in a pattern that suspends";
    const std::string Name = C.fresh("make");
    std::vector<Text> Parameters, Arguments;
    for (const ValueDecl *Binding : copiedBitFields(Tokens, *C.Lambdas.at(Lambda.First))) {
      // In a template, GCC 12 gives no usable decltype for one that is known to be a bit-field.
      const bool Known = !Binding->getType().isNull() && !Binding->getType()->isDependentType();
      const Text Type =
          (Known ? spellType(C.Src.AST, Binding->getType()) : std::nullopt)
              .value_or(term(Term::ScalarOrSame, C.text("decltype((%0))", Binding->getName())));
      Arguments.push_back(Binding->getName().str());
      Parameters.push_back(Type + " " + Arguments.back());
    }
    C.bind(C.text(Parameters.empty() ? "auto %0 = [&] { return %1; };"
                                     : "auto %0 = [&](%2) { return %1; };",
                  Name, C.render(Lambda), llvm::join(Parameters, ", ")));
    C.Changes.replace(Lambda, C.text("%0(%1)", Name, llvm::join(Arguments, ", ")));
    C.forget(Lambda);
  }
}

bool Spiller::capturesFromTemporary(const Expr &E) {
  return Inside.has(E, Contents::CaptureTemporary) && !isa<LambdaExpr>(writtenPart(E));
}

Text Spiller::typeOf(TokenRange Range) {
  nameLambdas(Range);
  return C.text("decltype((%0))", C.unevaluated(Range));
}

Text Spiller::take(TokenRange Range) {
  C.forget(Range);
  C.Assumed.Steps.insert(Assumptions::key(Range));
  return C.render(Range);
}

Text Spiller::unwrittenType(const Expr &Value) {
  const QualType Type = Value.getType();
  const Expr &Written = writtenPart(Value);
  if (Value.isPRValue() && !isUnwritten(Written) &&
      C.Src.AST.hasSameUnqualifiedType(Type, Written.getType()))
    return term(Term::Bare, typeOf(tokens(Value)));
  const std::optional<std::string> Name =
      spellType(C.Src.AST, Value.isPRValue() && !Type->isArrayType()
                               ? Type.getUnqualifiedType()
                               : C.Src.AST.getReferenceQualifiedType(&Value));
  if (!Name)
    C.Src.report(tokens(Value).First, Diag::UnnameableTemporary) << Type;
  return Name.value_or("");
}

Slot Spiller::storeAs(const Text &Type, const Expr &Value) {
  const Text Source = take(tokens(Value));
  const Slot Kept =
      Out.store({"value", Type}, [&](const Text &Name) { return term(Term::Cell, Name, Source); });
  LastStored = Out.inExpansion() ? nullptr : &Value;
  ElementGuards = 1;
  C.Changes.replace(tokens(Value), Kept.From);
  return Kept;
}

Slot Spiller::store(const Expr &Value, bool Extended, const Text &KnownType) {
  const TokenRange Range = tokens(Value);
  for (const Expr *E = &withoutWrappers(Value); isArrowCall(*E);
       E = &withoutWrappers(*cast<CallExpr>(E)->getArg(0)))
    C.Changes.replace(Range, C.render(Range) + ".operator->()");

  const bool Known = !Value.isTypeDependent();
  const bool Converted =
      Known && (isUnwritten(Value) || !C.Src.AST.hasSameUnqualifiedType(
                                          Value.getType(), withoutWrappers(Value).getType()));
  Keep What{"value",
            !Converted          ? typeOf(Range)
            : KnownType.empty() ? unwrittenType(Value)
                                : KnownType,
            Known && (Value.isGLValue() || hasTrivialDestructor(Value.getType())), Extended};
  if (Converted)
    C.Assumed.Conversions.insert(Assumptions::key(Range));

  const bool Braced = Tokens.is(Range.First, tok::l_brace) && Unbraced.insert(Range.First).second;
  const Text Source = take(Range);
  const Slot Kept = Out.store(What, [&](const Text &Name) {
    if (Braced && !Value.getType()->isArrayType())
      return Name + Source;
    return Converted && !Braced ? copyInitializer(C, Name, Source, &Value)
                                : term(Term::Cell, Name, Source);
  });
  LastStored = What.Trivial || Out.inExpansion() ? nullptr : &Value;
  ElementGuards = 1;
  if (Extended)
    C.Assumed.Extended.insert(Assumptions::key(Range));
  C.Changes.replace(Range, Kept.From);
  return Kept;
}

void Spiller::extend(const Expr &E) {
  expose(E, true);
  store(E, /*Extended=*/true);
}

void Spiller::storeArray(const CXXStdInitializerListExpr &List, const Expr *Parent) {
  const auto &Array = cast<MaterializeTemporaryExpr>(withoutWrappers(*List.getSubExpr()));
  expose(*Array.getSubExpr(), true);
  const Slot Kept = store(*Array.getSubExpr(), Array.getStorageDuration() == SD_Automatic);
  Text Spelled = term(Term::ListOver, Kept.In);

  // The same braces may also have called a constructor.
  const auto *Construction = dyn_cast_or_null<CXXConstructExpr>(Parent);
  if (Construction && Construction->isStdInitListInitialization()) {
    const unsigned Before = tokens(List).First - 1;
    const bool Typed = Tokens[Before].isOneOf(tok::identifier, tok::greater, tok::greatergreater) ||
                       isa<CXXTemporaryObjectExpr>(Construction);
    Spelled = (Typed ? "" : unwrittenType(*Construction)) + "(" + Spelled + ")";
  }
  C.Changes.replace(tokens(List), Spelled);
}

/// Copies the variables that a lambda captures by their names alone, among these tokens.
void Spiller::storeCaptures(const LambdaExpr &Lambda, TokenRange Among) {
  for (const LambdaCapture &Capture : Lambda.explicit_captures()) {
    const unsigned Token = Tokens.indexOf(Capture.getLocation());
    if (Capture.getCaptureKind() != LCK_ByCopy || Lambda.isInitCapture(&Capture) ||
        !Among.contains(Token))
      continue;
    const ValueDecl &Variable = *Capture.getCapturedVar();
    if (C.Facts.is(&Variable, Local::Storage::Constant))
      continue;
    if (Capture.isPackExpansion() || Variable.getType().getNonReferenceType()->isArrayType()) {
      C.Src.report(Token, Diag::CannotCross) << "the copy of an array or a pack for a lambda";
      continue;
    }
    const StringRef Name = Variable.getName();
    const Slot Kept = Out.store({"value", term(Term::Decayed, C.text("decltype(%0)", Name))},
                                [&](const Text &Type) { return C.text("%0(%1)", Type, Name); });
    C.Changes.replace({Token, Token}, C.text("%0 = %1", Name, Kept.From));
  }
}

void Spiller::storeDefaults(const Expr &Call, ArrayRef<Operand> Arguments) {
  const unsigned Close = tokens(Call).Last;
  const auto *Construction = dyn_cast<CXXConstructExpr>(&Call);
  const bool Open = !Construction || (Construction->getParenOrBraceRange().isValid() &&
                                      !Construction->isStdInitListInitialization());
  Text Added;
  for (const Operand &Argument : Arguments) {
    const auto *Default = dyn_cast<CXXDefaultArgExpr>(Argument.E);
    if (!Default)
      continue;
    const MaterializeTemporaryExpr *Bound = boundTemporary(*Default);
    std::optional<std::string> Value = spellExpression(C.Src.AST, *Default->getExpr());
    const std::optional<std::string> Type =
        Bound ? spellType(C.Src.AST, Bound->getType().getUnqualifiedType()) : "";
    if (!Open || !Value || !Type || hasInnerTemporaries(*Default)) {
      C.Src.report(Close, Diag::DefaultArgument) << Default->getParam();
      return;
    }
    if (Bound)
      Value = Out.store({"value", *Type, hasTrivialDestructor(Bound->getType())},
                        [&](const Text &Name) {
                          return StringRef(*Value).starts_with("{")
                                     ? Name + *Value
                                     : copyInitializer(C, Name, *Value, Bound->getSubExpr());
                        })
                  .From;
    const bool First =
        Added.empty() && (Tokens.opens(Close - 1) || Tokens.is(Close - 1, tok::comma));
    Added += (First ? "" : ", ") + *Value;
  }
  C.Changes.insertBefore(Close, Added);
  C.Assumed.Defaults.insert(Close);
}

} // namespace astream
