#include "analysis/Names.h"

#include "analysis/Syntax.h"
#include "analysis/Types.h"
#include "analysis/Walk.h"

#include "clang/AST/ASTLambda.h"

using namespace clang;

namespace astream {
namespace {

bool anyContains(ArrayRef<TokenRange> Ranges, unsigned Token) {
  return llvm::any_of(Ranges, [&](TokenRange Range) { return Range.contains(Token); });
}

/// The function around a lambda, or the function itself.
const DeclContext *outsideLambdas(const DeclContext *Scope) {
  while (isLambdaCallOperator(Scope))
    Scope = Scope->getParent()->getParent();
  return Scope;
}

bool hasHiddenDestructor(QualType Type) {
  const CXXRecordDecl *Class = Type.isNull() ? nullptr : definedClass(Type);
  return Class && Class->getDestructor() && Class->getDestructor()->getAccess() != AS_public;
}

bool needsAccess(const MarkedFunction &F, const BodyFacts &Facts) {
  const auto *Outer = dyn_cast<FunctionDecl>(outsideLambdas(F.Decl));
  const bool Privileged = Outer && (isa<CXXMethodDecl>(Outer) ||
                                    llvm::any_of(Outer->redecls(), [](const FunctionDecl *Other) {
                                      return Other->getFriendObjectKind();
                                    }));
  return llvm::any_of(Facts.Locals,
                      [&](const auto &Entry) {
                        const QualType Type = Entry.first->getType();
                        return hasHiddenDestructor(Type) || (Privileged && Type->isDependentType());
                      }) ||
         llvm::any_of(Facts.Own, [](const Stmt *S) {
           return isa<CXXBindTemporaryExpr>(S) && hasHiddenDestructor(cast<Expr>(S)->getType());
         });
}

class NameScan {
public:
  NameScan(const Source &Src, const MarkedFunction &F, const BodyFacts &Facts)
      : Src(Src), Tokens(Src.Tokens), F(F), Facts(Facts) {
    const auto *Method = dyn_cast<CXXMethodDecl>(outsideLambdas(F.Decl));
    if (Method && Method->isImplicitObjectMemberFunction())
      Class = Method->getParent();
    Result.QualifiedThis = Class && Method->getMethodQualifiers().hasCVRQualifiers();
  }

  NameFacts run() {
    Walk Visit;
    Visit.OnStmt = [&](const Stmt &S) { visit(S); };
    Visit.OnDecl = [&](const Decl &D) { visit(D); };
    Visit.over(*F.Body);
    checkThis();
    scanWords();
    findDisplaced();
    Result.NeedsAccess = needsAccess(F, Facts);
    return std::move(Result);
  }

private:
  void refuse(const Twine &Why) {
    if (!Result.Obstacle)
      Result.Obstacle = Why.str();
  }

  unsigned at(SourceLocation Where) const { return Tokens.indexOf(Where); }

  void visit(const Decl &D) {
    if (isa<VarDecl, BindingDecl>(D))
      Meanings[at(D.getLocation())] = cast<ValueDecl>(&D);
    else if (const auto *Record = dyn_cast<CXXRecordDecl>(&D); Record && !Record->isLambda())
      Classes.push_back(Tokens.rangeOf(D.getSourceRange()));
  }

  template <class Member> void visitMember(const Member &E) {
    if (!E.isImplicitAccess() &&
        Tokens[at(E.getMemberLoc()) - 1].isOneOf(tok::arrow, tok::kw_template))
      MemberNames.insert(at(E.getMemberLoc()));
    if (E.hasExplicitTemplateArgs() && !E.hasTemplateKeyword() && F.Decl->isTemplated())
      Result.MemberTemplates.insert(at(E.getMemberLoc()));
    if (E.isImplicitAccess() && Class)
      Result.ImplicitThis.insert(at(E.getBeginLoc()));
  }

  void visit(const Stmt &S) {
    if (const auto *Name = dyn_cast<DeclRefExpr>(&S)) {
      Meanings[at(Name->getLocation())] = Name->getDecl();
    } else if (const auto *This = dyn_cast<CXXThisExpr>(&S); This && !This->isImplicit()) {
      Result.ExplicitThis.insert(at(S.getBeginLoc()));
    } else if (const auto *Member = dyn_cast<MemberExpr>(&S)) {
      visitMember(*Member);
    } else if (const auto *Set = dyn_cast<UnresolvedMemberExpr>(&S)) {
      visitMember(*Set);
    } else if (const auto *Dependent = dyn_cast<CXXDependentScopeMemberExpr>(&S)) {
      visitMember(*Dependent);
    } else if (const auto *Lambda = dyn_cast<LambdaExpr>(&S)) {
      Lambdas.push_back(Tokens.rangeOf(S.getSourceRange()));
      for (const LambdaCapture &Capture : Lambda->explicit_captures()) {
        if (Capture.capturesVariable())
          Meanings[at(Capture.getLocation())] = Capture.getCapturedVar();
        else
          Result.ExplicitThis.insert(at(Capture.getLocation()));
      }
    } else if (Class && mayBecomeMember(S)) {
      refuse("only an instantiation tells whether a qualified name needs 'this'");
    }
  }

  bool mayBecomeMember(const Stmt &S) const {
    if (const auto *Set = dyn_cast<UnresolvedLookupExpr>(&S))
      return llvm::any_of(Set->decls(),
                          [](const NamedDecl *D) { return D->isCXXInstanceMember(); });
    return isa<DependentScopeDeclRefExpr>(S) && Class->getNumBases() > 0;
  }

  /// An edit would have the macro's expansion spelled out, as this compiler has it.
  bool isInCopiedMacro(unsigned Token) const {
    return Tokens.location(Token).isMacroID() && Tokens.location(F.BodyTokens.First).isFileID();
  }

  void checkThis() {
    for (std::set<unsigned> *Uses :
         {&Result.ExplicitThis, &Result.ImplicitThis, &Result.MemberTemplates})
      for (auto Next = Uses->begin(); Next != Uses->end();) {
        const bool InLambda = anyContains(Lambdas, *Next);
        if (anyContains(Classes, *Next) || (InLambda && Uses == &Result.MemberTemplates)) {
          Next = Uses->erase(Next);
          continue;
        }
        if (InLambda)
          refuse("a lambda in it captures 'this'");
        if (isInCopiedMacro(*Next++))
          refuse("a macro names a member");
      }
    if (Result.usesThis() && llvm::any_of(Facts.Own, [](const Stmt *S) {
          return isAwait(*S) && needsExplicitOperator(*cast<Expr>(S));
        }))
      refuse("it needs both 'this' and a free 'operator co_await'");
    if (Class)
      checkDroppedArguments();
  }

  /// `assert(member)` has no such token with NDEBUG, but the output may be built without.
  void checkDroppedArguments() {
    const SourceManager &SM = Tokens.sources();
    const SourceLocation Open = Tokens.location(F.BodyTokens.First);
    if (Open.isMacroID())
      return;
    const auto [File, Begin] = SM.getDecomposedLoc(Open);
    const unsigned End = SM.getFileOffset(SM.getExpansionLoc(Tokens.location(F.BodyTokens.Last)));
    llvm::DenseSet<SourceLocation> Seen;
    for (unsigned I = F.BodyTokens.First; I <= F.BodyTokens.Last; ++I)
      Seen.insert(SM.getFileLoc(Tokens.location(I)));
    const StringRef Buffer = SM.getBufferData(File);
    Lexer Raw(SM.getLocForStartOfFile(File), Src.AST.getLangOpts(), Buffer.begin(),
              Buffer.begin() + Begin, Buffer.end());
    for (Token T; !Raw.LexFromRawLexer(T) && SM.getFileOffset(T.getLocation()) < End;)
      if (T.is(tok::raw_identifier) && !Seen.contains(T.getLocation()) &&
          (T.getRawIdentifier() == "this" ||
           hasMember(Src.Semantics, *Class, T.getRawIdentifier())))
        refuse("a macro names a member");
  }

  /// Whether a member of the same name would leave this meaning alone.
  bool isOwn(const ValueDecl *Named, unsigned Token) const {
    if (!Named || !isa<VarDecl, BindingDecl>(Named))
      return false;
    const unsigned Declared = at(Named->getLocation());
    if (const Local *L = Facts.local(Named))
      return L->Where != Local::Storage::Constant;
    if (F.BodyTokens.contains(Declared))
      return anyContains(Lambdas, Declared) || anyContains(Classes, Declared);
    return isHeld(*Named) && F.BodyTokens.contains(Token);
  }

  /// A parameter, or what a marked lambda captures.
  bool isHeld(const ValueDecl &Named) const {
    return llvm::is_contained(F.Decl->parameters(), &Named) ||
           (F.Lambda && llvm::any_of(F.Lambda->captures(), [&](const LambdaCapture &Capture) {
              return Capture.capturesVariable() && Capture.getCapturedVar() == &Named;
            }));
  }

  /// Whether an identifier is looked up in the scopes around it, and could find a variable there.
  bool isFreeWord(unsigned Token) const {
    return Tokens.is(Token, tok::identifier) && !Tokens.is(Token + 1, tok::coloncolon) &&
           !Tokens[Token - 1].isOneOf(tok::period, tok::coloncolon) && !MemberNames.contains(Token);
  }

  void noteMacroAround(SourceLocation Expanded) {
    const SourceManager &SM = Tokens.sources();
    SmallString<32> Buffer;
    Result.Macros.insert(
        Lexer::getSpelling(SM.getExpansionLoc(Expanded), Buffer, SM, Src.AST.getLangOpts()));
  }

  void scanWords() {
    for (unsigned I = F.BodyTokens.First; I <= F.BodyTokens.Last; ++I) {
      if (Tokens.location(I).isMacroID())
        noteMacroAround(Tokens.location(I));
      if (Tokens.is(I - 1, tok::arrow) && !MemberNames.contains(I) &&
          !Tokens.is(I + 1, tok::coloncolon))
        Result.ReturnTypes.insert(Tokens.word(I));
      if (!isFreeWord(I) || Result.ImplicitThis.count(I))
        continue;
      const StringRef Word = Tokens.word(I);
      const ValueDecl *Named = Meanings.lookup(I);
      if (!isOwn(Named, I))
        Foreign.insert(Word);
      else if (isHeld(*Named))
        Held.insert(Word);
      if (anyContains(Lambdas, I) || anyContains(Classes, I))
        Result.InNestedFunctions.insert(Word);
      if (Tokens.location(I).isMacroID())
        Result.InMacros.insert(Word);
    }
    for (const StringRef Member : MachineMembers)
      if (Foreign.contains(Member))
        refuse("the machine's own '" + Member + "' would hide another");
  }

  void findDisplaced() {
    for (const ParmVarDecl *Parameter : F.Decl->parameters())
      Held.insert(Parameter->getName());
    llvm::StringMap<SmallVector<const VarDecl *, 1>> ByName;
    for (const auto &[Variable, L] : Facts.Locals) {
      const StringRef Name = Variable->getName();
      SmallVector<const VarDecl *, 1> &Earlier = ByName[Name];
      const unsigned Declared = at(Variable->getLocation());
      // The locals are in source order, so a scope that has ended is of no more interest.
      llvm::erase_if(
          Earlier, [&](const VarDecl *Other) { return Facts.local(Other)->Scope.Last < Declared; });
      if (Foreign.contains(Name) || Held.contains(Name) || !Earlier.empty() ||
          llvm::is_contained(MachineMembers, Name))
        Result.Displaced.insert(Variable);
      Earlier.push_back(Variable);
    }
  }

  const Source &Src;
  const TokenTable &Tokens;
  const MarkedFunction &F;
  const BodyFacts &Facts;
  const CXXRecordDecl *Class = nullptr; // that `this` points to
  NameFacts Result;
  llvm::DenseMap<unsigned, const ValueDecl *> Meanings;
  llvm::DenseSet<unsigned> MemberNames;
  std::vector<TokenRange> Lambdas, Classes;
  llvm::StringSet<> Foreign, Held;
};

} // namespace

NameFacts analyzeNames(const Source &Src, const MarkedFunction &F, const BodyFacts &Facts) {
  return NameScan(Src, F, Facts).run();
}

} // namespace astream
