#include "emit/CoroutineForm.h"

#include "emit/Closure.h"
#include "emit/DebugNotes.h"
#include "emit/Dispatch.h"

using namespace clang;

namespace astream {
namespace {

bool asksForFunction(const Stmt *S) {
  if (const auto *Default = dyn_cast_or_null<CXXDefaultArgExpr>(S))
    return asksForFunction(Default->getExpr());
  return S &&
         (isa<SourceLocExpr>(S) || (isa<Expr>(S) && llvm::any_of(S->children(), asksForFunction)));
}

class CoroutineForm {
public:
  CoroutineForm(Context &C, const Signature &Call, Lines &Out) : C(C), Call(Call), Out(Out) {}

  void inPlace() {
    Text Parameters = objectParameter();
    for (const Signature::Parameter &P : Call.Parameters)
      Parameters += C.text(", decltype(%0)%1", P.Outer, P.Decl->isParameterPack() ? "..." : "");
    Out.add(Call.Mark, C.text("$::foreign_run<$result%0> $run;", Parameters));
    body();
  }

  void inLambda(bool ForDebuggers) {
    const ClosureCall Closure = prepareClosure(C, Call, Out);
    const Text Parameters = C.text("$::coroutine_run<$result>& $run%0", Closure.Parameters);
    const bool Named = needsName();
    Out.add(Call.Mark,
            C.text(Named ? "struct $body { %2static $::coroutine<$result> move_next(%1) {"
                         : "auto $move_next = [%0](%1) %2-> $::coroutine<$result> {",
                   Closure.Captures, Parameters, Closure.Specifiers));
    ++Out.Depth;
    body();
    --Out.Depth;
    Out.add(Call.EndMark, C.text(Named ? "} }; $::calling<$body> $move_next;" : "};"));
    if (ForDebuggers)
      Out.group("", C.text("enum class $notes"), debugNotes(C, {}, parameterNames(*C.F.Decl)), ";");
    Out.add(Call.Mark,
            C.text("return $::make_coroutine<$result, %0%1>($move_next%2);",
                   C.text(ForDebuggers ? "$notes" : "void"), Closure.Types, Closure.Arguments));
  }

private:
  /// A source_location in a lambda would be named after that. With no `this`, a function serves.
  bool needsName() const {
    const auto *Method = dyn_cast<CXXMethodDecl>(C.F.Decl);
    return !C.F.Lambda && (!Method || Method->isStatic()) &&
           llvm::any_of(C.Facts.Own, asksForFunction);
  }

  /// As std::coroutine_traits gets it.
  Text objectParameter() const {
    const auto *Method = dyn_cast<CXXMethodDecl>(C.F.Decl);
    if (!Method || !Method->isImplicitObjectMemberFunction())
      return "";
    if (C.F.Lambda)
      return C.text(Method->isConst() ? ", const $::closure&" : ", $::closure&");
    return C.text(Method->getRefQualifier() == RQ_RValue ? ", $::unref<decltype(*this)>&&"
                                                         : ", decltype(*this)");
  }

  void body() {
    const Vocabulary Words{C, [&](auto... Of) { return spell(Of...); }};
    bindCaptures(C, Call, Out);
    for (const Text &Scratch : scratchVariables(C))
      Out.add(Call.Mark, Scratch);
    for (const auto &[Name, Type] : C.Result.Results)
      Out.add(Call.Mark, Words.spell(Type, Call.Mark) + " " + Name + ";");
    layOut(C.Result.Body);
    Out.verbatim(printBody(Words, C.Result.Body, "", Call.Mark, Out.Depth));
  }

  /// Gives every item its line.
  void layOut(std::vector<Item> &Items) {
    llvm::erase_if(Items, [](const Item &I) { return I.What == Item::Kind::Temporaries; });
    for (Item &I : Items) {
      I.Line = I.What == Item::Kind::Place ? room(I) : declaration(C, I);
      layOut(I.Body);
    }
  }

  Text room(const Item &I) {
    const Place &P = C.Result.Places[I.Index];
    const auto [Before, Alignment] = alignmentOf(C, P, I.Mark);
    return Before + C.textAt(I.Mark, "$::room<%0%1> %2;", {P.Type, Alignment, P.Name});
  }

  Text spell(Term What, int Index, const Text &Mark) const {
    if (What == Term::Skip)
      return C.textAt(Mark, "$run.skip(%0)", {Call.Name});
    if (What == Term::CodeAttributes)
      return Call.Attributes.empty() ? "" : " " + StringRef(Call.Attributes).rtrim().str();
    const StringRef Pattern = What == Term::Address  ? "%0.at()"
                              : What == Term::Object ? "%0.in()"
                              : What == Term::Value  ? "%0.from()"
                                                     : "%0.member()";
    return C.textAt(Mark, Pattern, {C.Result.Places[Index].Name});
  }

  Context &C;
  const Signature &Call;
  Lines &Out;
};

} // namespace

void printCoroutineForm(Context &C, const Signature &Call, bool ForDebuggers, Lines &Out) {
  CoroutineForm Form(C, Call, Out);
  C.F.Foreign ? Form.inPlace() : Form.inLambda(ForDebuggers);
}

} // namespace astream
