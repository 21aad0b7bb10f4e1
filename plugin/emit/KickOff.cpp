#include "emit/KickOff.h"

#include "analysis/Spelling.h"
#include "analysis/Types.h"
#include "emit/Captures.h"
#include "emit/Dispatch.h"
#include "emit/MachineClass.h"
#include "lower/Strategy.h"

using namespace clang;

namespace astream {
namespace {

class KickOff {
public:
  explicit KickOff(Context &C)
      : C(C), Function(*C.F.Decl), Mark(C.Changes.mark(C.F.BodyTokens.First)),
        EndMark(C.Changes.mark(C.F.BodyTokens.Last)) {}

  Text run() {
    const bool Deferred = isInDeferredExpression(Function);
    Out = "{\n";
    line(C.Shared
             .macro(Deferred ? "ASTREAM_V1_BEGIN_DEFERRED" : "ASTREAM_V1_BEGIN",
                    "_Pragma(\"clang diagnostic push\") "
                    "_Pragma(\"clang diagnostic ignored \\\"-Weverything\\\"\")")
             .str());
    line(C.text("namespace $ = ::astream::detail::v2;"));
    line(Mark + C.text("using $result = %0;", returnType()));

    for (const ParmVarDecl *Parameter : Function.parameters())
      describe(*Parameter);
    line(C.text("struct %0;", C.Machine));
    keepFunctionNames();
    moveNext();
    for (StringRef Name : C.FunctionNames)
      Out += C.text("#pragma pop_macro(\"%0\")\n", Name);
    Out += machineClass(C);
    line(Mark + C.text("return $::kick_off<$result, %0%1>(%2%3);", machineType(C), Types,
                       C.text(strategyOf(C).Body), Arguments));
    line(C.Shared
             .macro(Deferred ? "ASTREAM_V1_END_DEFERRED" : "ASTREAM_V1_END",
                    "_Pragma(\"clang diagnostic pop\")")
             .str());
    return Out + EndMark + "}";
  }

private:
  void line(const Text &Line) { Out += "  " + Line + "\n"; }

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
    if (Hides && C.Tokens.mentions({Name + 1, C.F.BodyTokens.First - 1}, Parameter.getName()))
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
    if (Parameter.getIdentifier() && !hidesReturnType(Parameter))
      return Parameter.getName().str();
    const std::string Name = C.fresh("argument");
    if (Parameter.getIdentifier())
      C.Changes.replace(C.Tokens.rangeOf(Parameter.getLocation()), Name);
    else // it must still live as long as the machine
      C.Changes.insertBefore(placeForName(Parameter), " " + Name);
    return Name;
  }

  void describe(const ParmVarDecl &Parameter) {
    const std::string Name = outerName(Parameter);
    const StringRef Dots = Parameter.isParameterPack() ? "..." : "";
    Text Type = C.text("decltype(%0)", Name);
    if (C.AliasedParameters.contains(&Parameter))
      line(C.text("using %0_t = %1;", C.slotName(Parameter), Type));
    Parameters +=
        C.text(", %0&&%1 %2", Type, Dots, Parameter.getIdentifier() ? Parameter.getName() : Name);
    if (&Parameter == C.F.Token)
      Type = C.text("$::cancellation<%0>", Type);
    else if (!isReallyCopyable(C.Src.Semantics, Parameter.getType()))
      Type = C.text("$::once<%0>", Type);
    Types += C.text(", %0%1", Type, Dots);
    Arguments += C.text(", %0%1", Name, Dots);
  }

  void keepFunctionNames() {
    for (StringRef Name : C.FunctionNames) {
      const std::string Kept = C.Prefix + Name.trim('_').lower();
      Out += C.text("#pragma push_macro(\"%0\")\n#undef %0\n", Name);
      line(C.text("static constexpr auto& %0 = %1;", Kept, Name));
      Out += C.text("#define %0 %1\n", Name, Kept);
    }
  }

  /// An inline machine is copied into each caller only while that cannot multiply the code.
  bool fuses() const {
    return !C.F.Inline || llvm::count_if(C.Result.Suspensions, [](const Suspension &S) {
                            return S.What == Suspension::Kind::Await ||
                                   S.What == Suspension::Kind::LoopMove;
                          }) <= 1;
  }

  void moveNext() {
    const Strategy &How = strategyOf(C);
    const StringRef Fuse = How.Fusible && fuses() ? C.Shared.macro("ASTREAM_FUSE", "") : "";
    line(Mark + C.text("auto $move_next = [%0](%1& $run%2) %3%4-> %5 {", captureList(C),
                       C.text(How.Run), Parameters, Fuse.empty() ? "" : Fuse.str() + " ",
                       C.F.Lambda && C.F.Lambda->isMutable() ? "mutable " : "",
                       C.text(How.Result)));
    if (C.Result.UsesTest)
      line("  " + Mark + C.text("bool $test = false;"));
    if (C.Result.UsesStep)
      line("  " + Mark + C.text("$::step $step{};"));
    const bool Loops = !How.BeforeDispatch.empty() && !C.Result.Suspensions.empty();
    if (Loops)
      line("  " + Mark + C.text(How.BeforeDispatch));
    Out += printBody(C, Mark, 2 + Loops);
    if (Loops)
      line("  " + EndMark + C.text(How.AfterBody));
    line(EndMark + "};");
  }

  Context &C;
  const FunctionDecl &Function;
  // Every line that becomes code needs one, or a breakpoint on a later line would stop there.
  const Text Mark, EndMark;
  Text Out, Parameters, Types, Arguments;
};

} // namespace

void emitKickOff(Context &C) {
  C.Here = C.F.BodyTokens.First; // a later line would bring the body's directives forward
  C.Changes.replace(C.F.BodyTokens, KickOff(C).run());
}

} // namespace astream
