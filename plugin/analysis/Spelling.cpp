#include "analysis/Spelling.h"

#include "clang/AST/ExprCXX.h"

using namespace clang;

namespace astream {
namespace {

PrintingPolicy portablePolicy(const ASTContext &AST) {
  PrintingPolicy Policy(AST.getLangOpts());
  Policy.SuppressUnwrittenScope = true;
  Policy.FullyQualifiedName = true;
  Policy.AnonymousTagLocations = false;
  return Policy;
}

/// Qualifies the names in an expression as it is printed.
class Qualifier : public PrinterHelper {
public:
  explicit Qualifier(const ASTContext &AST) : AST(AST), Policy(portablePolicy(AST)) {}

  bool handledStmt(Stmt *S, raw_ostream &OS) override {
    if (const auto *Name = dyn_cast<DeclRefExpr>(S)) {
      const ValueDecl &Named = *Name->getDecl();
      Failed |= Named.getAccess() == AS_private || Named.getAccess() == AS_protected;
      OS << " ::";
      Named.getNameForDiagnostic(OS, Policy, /*Qualified=*/true);
      return true;
    }
    if (const auto *Object = dyn_cast<CXXTemporaryObjectExpr>(S)) {
      const bool Braces = Object->isListInitialization();
      Failed |= Object->isStdInitListInitialization();
      printCall(Object->getType(), {Object->getArgs(), Object->getNumArgs()}, Braces, OS);
      return true;
    }
    if (const auto *Cast = dyn_cast<CXXFunctionalCastExpr>(S)) {
      OS << type(Cast->getType()) << (Cast->isListInitialization() ? "" : "(");
      print(*Cast->getSubExpr(), OS);
      OS << (Cast->isListInitialization() ? "" : ")");
      return true;
    }
    Failed |= isa<LambdaExpr, ExplicitCastExpr, CXXNewExpr, UnaryExprOrTypeTraitExpr>(S);
    return false;
  }

  void print(const Expr &E, raw_ostream &OS) { E.printPretty(OS, this, Policy, 0, " ", &AST); }

  bool Failed = false;

private:
  std::string type(QualType Type) {
    std::optional<std::string> Name = spellType(AST, Type);
    Failed |= !Name;
    return Name.value_or("");
  }

  void printCall(QualType Type, ArrayRef<const Expr *> Arguments, bool Braces, raw_ostream &OS) {
    OS << type(Type) << (Braces ? '{' : '(');
    llvm::ListSeparator Comma;
    for (const Expr *Argument : Arguments) {
      if (isa<CXXDefaultArgExpr>(Argument))
        break;
      OS << Comma;
      print(*Argument, OS);
    }
    OS << (Braces ? '}' : ')');
  }

  const ASTContext &AST;
  PrintingPolicy Policy;
};

} // namespace

std::optional<std::string> spellType(const ASTContext &AST, QualType Type) {
  Type = Type.getCanonicalType();
  const std::string Name = Type.getAsString(portablePolicy(AST));
  for (StringRef Unnamed : {"(lambda", "(unnamed", "(anonymous"})
    if (StringRef(Name).contains(Unnamed))
      return std::nullopt;
  const TagDecl *Tag = Type->getAsTagDecl();
  const bool Global = Tag && !Type.hasQualifiers() && !Tag->getParentFunctionOrMethod();
  return Global ? "::" + Name : Name;
}

std::optional<std::string> spellExpression(const ASTContext &AST, const Expr &E) {
  std::string Spelled;
  llvm::raw_string_ostream OS(Spelled);
  Qualifier Printer(AST);
  Printer.print(E, OS);
  return Printer.Failed ? std::nullopt : std::optional(Spelled);
}

} // namespace astream
