#include "emit/Ahead.h"

#include "analysis/Walk.h"

using namespace clang;

namespace astream {

/// Whether it does nothing when control passes it.
static bool isStatic(const Context &C, const DeclStmt &S) {
  return llvm::all_of(S.decls(), [&](const Decl *D) {
    const auto *Variable = dyn_cast<VarDecl>(D);
    return Variable ? C.Facts.is(D, Local::Storage::Constant) ||
                          (Variable->isStaticLocal() &&
                           Variable->isUsableInConstantExpressions(C.Src.AST))
                    : !isa<LabelDecl>(D);
  });
}

BodyDeclarations::BodyDeclarations(const Context &C) : C(C) {
  Walk Visit; // which, unlike the body's facts, has the declaration of a range-for's variable
  Visit.OnStmt = [&](const Stmt &Any) {
    const auto *S = dyn_cast<DeclStmt>(&Any);
    if (!S || !C.Facts.suspendsIn(scopeOf(*S)))
      return;
    for (const Decl *D : S->decls()) {
      add(*D, *S);
      if (isa<TagDecl>(D) && llvm::any_of(S->decls(), [&](const Decl *Other) {
            return C.Facts.is(Other, Local::Storage::Hoisted);
          }))
        Obstacle = "a hoisted local is declared together with its type";
    }
  };
  Visit.over(*C.F.Body);
}

void BodyDeclarations::add(const Decl &D, const DeclStmt &S) {
  const auto *Named = dyn_cast<NamedDecl>(&D);
  if (const auto *Whole = dyn_cast<DecompositionDecl>(&D)) {
    for (const BindingDecl *Part : Whole->bindings())
      add(*Part, S);
  } else if (!Named || (isa<TagDecl>(D) && !Named->getIdentifier() && !isa<EnumDecl>(D)) ||
             C.Facts.is(&D, Local::Storage::Hoisted) || C.Facts.is(&D, Local::Storage::Stack)) {
    return;
  } else if (Named->getIdentifier() && !isa<UsingEnumDecl>(D)) {
    const auto [Known, New] = ByName.try_emplace(Named->getName(), &S);
    if (Known->second != &S)
      Known->second = nullptr;
  } else if (!isa<EnumDecl>(D)) {
    if (startsBody(S))
      Leading.push_back(&S);
    else
      Obstacle = "a using-directive, or a declaration like one, is not at its start";
  }
  if (const auto *Enum = dyn_cast<EnumDecl>(&D); Enum && !Enum->isScoped())
    for (const EnumConstantDecl *Enumerator : Enum->enumerators())
      add(*Enumerator, S);
}

bool BodyDeclarations::startsBody(const DeclStmt &S) const {
  const auto *Block = dyn_cast<CompoundStmt>(C.F.Body);
  if (Block)
    for (const Stmt *Next : Block->body()) {
      const auto *Earlier = dyn_cast<DeclStmt>(Next);
      if (Earlier == &S)
        return true;
      if (!Earlier || !llvm::is_contained(Leading, Earlier))
        break;
    }
  return false;
}

/// To the end of the braces around it, which is too far for a declaration in a statement's head.
TokenRange BodyDeclarations::scopeOf(const DeclStmt &S) const {
  const unsigned First = C.Tokens.indexOf(S.getBeginLoc());
  TokenRange Scope{First, First};
  while (Scope.Last < C.F.BodyTokens.Last && !C.Tokens.is(Scope.Last, tok::r_brace))
    Scope.Last = C.Tokens.next(Scope.Last);
  return Scope;
}

const DeclStmt *BodyDeclarations::movable(StringRef Word) const {
  const DeclStmt *S = ByName.lookup(Word);
  if (!S || !isStatic(C, *S))
    return nullptr;
  const TokenRange Scope = scopeOf(*S);
  for (const auto &[Name, Declared] : ByName) {
    if (Declared != S)
      continue;
    // The signature counts, as a parameter would clash, and its type is repeated.
    for (unsigned I = C.Tokens.indexOf(C.F.Decl->getOuterLocStart()); I <= C.F.BodyTokens.Last; ++I)
      if (!Scope.contains(I) && C.Tokens.word(I) == Name &&
          !C.Tokens[I - 1].isOneOf(tok::period, tok::arrow, tok::coloncolon))
        return nullptr;
  }
  return S;
}

} // namespace astream
