#include "emit/Signature.h"

#include "analysis/Spelling.h"
#include "analysis/Types.h"
#include "emit/CodeAttributes.h"
#include "emit/Vocabulary.h"

#include "clang/AST/QualTypeNames.h"
#include "llvm/ADT/Sequence.h"

using namespace clang;

namespace astream {
namespace {

class SignatureReader {
public:
  explicit SignatureReader(Context &C) : C(C), Function(*C.F.Decl) {}

  Signature run() {
    Signature Read{C.Changes.mark(C.F.BodyTokens.First),
                   C.Changes.mark(C.F.BodyTokens.Last),
                   returnType(),
                   {},
                   codeAttributes(C.Tokens, Function),
                   stringLiteral(C.F.Lambda ? "operator()" : Function.getNameAsString())};
    for (const ParmVarDecl *Parameter : Function.parameters())
      Read.Parameters.push_back(describe(*Parameter));
    // Code for another target, or under other checks, must not melt into its caller.
    if (const std::string Fuse = macroOr(C, "ASTREAM_FUSE", "");
        Read.Attributes.empty() && !Fuse.empty() && fuses())
      Read.Attributes = Fuse + " ";
    return Read;
  }

private:
  /// Whether a member of the class or namespace in a qualified name hides this word in the body.
  bool isHiddenByMember(unsigned Token) const {
    if (!C.Tokens.is(Token, tok::identifier) || C.Tokens.is(Token - 1, tok::coloncolon))
      return false;
    const IdentifierInfo *Word = C.Tokens[Token].getIdentifierInfo();
    for (const DeclContext *Scope = Function.getDeclContext();
         Scope && !Scope->Encloses(Function.getLexicalDeclContext()); Scope = Scope->getParent()) {
      const auto *Class = dyn_cast<CXXRecordDecl>(Scope);
      if (Class ? hasMember(C.Src.Semantics, *Class, Word->getName())
                : Scope->isNamespace() && !Scope->lookup(Word).empty())
        return true;
    }
    return false;
  }

  Text returnType() const {
    const TokenRange Type = C.F.ReturnType;
    const unsigned Name = C.Tokens.indexOf(Function.getLocation());
    for (unsigned I = Type.First; I <= Type.Last && I < Name; ++I)
      if (!Function.getReturnType()->isDependentType() && isHiddenByMember(I))
        if (std::optional<std::string> Spelled = spellType(C.Src.AST, Function.getReturnType()))
          return *Spelled;
    // A body that stays in its function needs its parameters under their own names.
    for (const ParmVarDecl *Parameter : Function.parameters())
      if (C.F.Foreign && Parameter->getIdentifier() && hidesReturnType(*Parameter)) {
        const QualType Returned = Function.getReturnType();
        if (!Returned->isDependentType())
          return TypeName::getFullyQualifiedName(Returned, C.Src.AST, C.Src.AST.getPrintingPolicy(),
                                                 /*WithGlobalNsPrefix=*/true);
        C.Src.report(Parameter->getLocation(), Diag::ReturnTypeHidden) << Parameter;
      }
    return C.render(Type);
  }

  /// In the body, where the return type is repeated, a parameter may hide one of its names.
  bool hidesReturnType(const ParmVarDecl &Parameter) const {
    const TokenRange Type = C.F.ReturnType;
    const unsigned Name = C.Tokens.indexOf(Parameter.getLocation());
    bool Hides = false;
    for (unsigned I = Type.First; I <= Type.Last && I < Name; ++I)
      Hides |= C.Tokens.word(I) == Parameter.getName() && !C.Tokens.is(I - 1, tok::coloncolon) &&
               !C.Tokens.is(I + 1, tok::coloncolon);
    if (Hides && !C.F.Foreign &&
        C.Tokens.mentions({Name + 1, C.F.BodyTokens.First - 1}, Parameter.getName()))
      C.Src.report(Name, Diag::ReturnTypeHidden) << &Parameter;
    return Hides;
  }

  /// Where an unnamed parameter's name would stand.
  unsigned placeForName(const ParmVarDecl &Parameter) const {
    const TypeLoc Written = Parameter.getTypeSourceInfo()->getTypeLoc();
    if (const auto Signature = Written.getAs<FunctionTypeLoc>())
      return C.Tokens.indexOf(Signature.getLParenLoc());
    const unsigned Place = C.Tokens.indexOf(Parameter.getLocation());
    const bool Before =
        C.Tokens[Place].isOneOf(tok::comma, tok::r_paren, tok::equal, tok::l_square, tok::l_paren);
    return Before ? Place : Place + 1;
  }

  /// The parameter's name outside move_next.
  std::string outerName(const ParmVarDecl &Parameter) {
    if (Parameter.getIdentifier() && (C.F.Foreign || !hidesReturnType(Parameter)))
      return Parameter.getName().str();
    const std::string Name = C.fresh("argument");
    if (Parameter.getIdentifier())
      C.Changes.replace(C.Tokens.rangeOf(Parameter.getLocation()), Name);
    else // it must still live as long as the machine
      C.Changes.insertBefore(placeForName(Parameter), " " + Name);
    return Name;
  }

  Signature::Parameter describe(const ParmVarDecl &Parameter) {
    const std::string Name = outerName(Parameter);
    const StringRef Pattern = &Parameter == C.F.Token ? "$::cancellation<decltype(%0)>"
                              : isReallyCopyable(C.Src.Semantics, Parameter.getType())
                                  ? "decltype(%0)"
                                  : "$::once<decltype(%0)>";
    return {&Parameter, Name, C.text(Pattern, Name)};
  }

  /// An inline machine is copied into each caller only while that cannot multiply the code.
  bool fuses() const {
    const auto Calls = llvm::count_if(C.Result.Suspensions, [](const Suspension &S) {
      return S.What == Suspension::Kind::Await || S.What == Suspension::Kind::LoopMove;
    });
    return !C.F.NativeAwaits && (!C.F.Inline || Calls <= 1);
  }

  Context &C;
  const FunctionDecl &Function;
};

} // namespace

Signature readSignature(Context &C) { return SignatureReader(C).run(); }

void printStateMembers(const Context &C, const Signature &Call, Lines &Out) {
  Out.add(Call.Mark, C.text("int state = %0;", std::to_string(NotStarted)));
  if (!C.F.isTask())
    Out.add(Call.Mark, C.text("bool disposeMode = false;"));
  Out.add("", C.text("$::current<$result> current;"));
}

std::vector<Text> scratchVariables(const Context &C) {
  std::vector<Text> Declarations;
  if (C.Result.UsesTest)
    Declarations.push_back(C.text("bool $test = false;"));
  if (C.Result.UsesStep)
    Declarations.push_back(C.text("$::step $step{};"));
  return Declarations;
}

bool isInDeferredExpression(const FunctionDecl &Function) {
  for (const DeclContext *Scope = &Function; Scope; Scope = Scope->getLexicalParent())
    if (const auto *Closure = dyn_cast<CXXRecordDecl>(Scope); Closure && Closure->isLambda())
      if (isa_and_nonnull<FieldDecl, ParmVarDecl>(Closure->getLambdaContextDecl()))
        return true;
  return false;
}

static bool hasParameter(const TemplateParameterList *List, ArrayRef<llvm::StringLiteral> Names) {
  return List && llvm::any_of(*List, [&](const NamedDecl *Parameter) {
           return llvm::is_contained(Names, Parameter->getName());
         });
}

bool hasTemplateParameter(const Decl &D, ArrayRef<llvm::StringLiteral> Names) {
  if (hasParameter(D.getDescribedTemplateParams(), Names))
    return true;
  auto InQualifier = [&](const auto *Named) {
    return Named &&
           llvm::any_of(llvm::seq(0U, Named->getNumTemplateParameterLists()), [&](unsigned I) {
             return hasParameter(Named->getTemplateParameterList(I), Names);
           });
  };
  if (InQualifier(dyn_cast<DeclaratorDecl>(&D)) || InQualifier(dyn_cast<TagDecl>(&D)))
    return true;
  const auto *Closure = dyn_cast<CXXRecordDecl>(&D);
  if (const Decl *Holder =
          Closure && Closure->isLambda() ? Closure->getLambdaContextDecl() : nullptr)
    if (hasTemplateParameter(*Holder, Names))
      return true;
  const DeclContext *Around = D.getLexicalDeclContext();
  return !Around->isFileContext() && hasTemplateParameter(*cast<Decl>(Around), Names);
}

bool isPacked(const FunctionDecl &Function) {
  for (const DeclContext *Scope = &Function; Scope; Scope = Scope->getLexicalParent())
    if (cast<Decl>(Scope)->hasAttr<MaxFieldAlignmentAttr>())
      return true;
  return false;
}

} // namespace astream
