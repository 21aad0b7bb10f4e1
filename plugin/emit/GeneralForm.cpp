#include "emit/GeneralForm.h"

#include "emit/Closure.h"
#include "emit/DebugNotes.h"
#include "emit/Dispatch.h"

using namespace clang;

namespace astream {
namespace {

constexpr llvm::StringLiteral OwnMembers[] = {"state",  "disposeMode", "current",
                                              "locals", "yields",      "name"};

class GeneralForm {
public:
  GeneralForm(Context &C, const Signature &Call, Lines &Out, MachineSummary &Summary)
      : C(C), Call(Call), Out(Out), Members(Summary.Locals), MemberOf(C.Result.Places.size()),
        Whole(!hasTemplateParameter(*C.F.Decl, OwnMembers)) {}

  void run(bool ForDebuggers) {
    const ClosureCall Closure = prepareClosure(C, Call, Out);
    Out.add("", C.text("struct %0;", C.Machine));
    moveNext(Closure);
    machineClass(ForDebuggers ? debugNotes(C, MemberOf, parameterNames(*C.F.Decl))
                              : std::vector<Text>());
    Out.add(Call.Mark, C.text("return $::kick_off<$result, %0%1>($move_next%2);",
                              Whole ? C.Machine : C.text("$::machine_from<$result, %0>", C.Machine),
                              Closure.Types, Closure.Arguments));
  }

private:
  /// Returns its number in the union.
  std::string addMember(std::string Name, std::string Purpose, SourceLocation Where) {
    const std::string Number = std::to_string(Members.size());
    while (!MemberNames.insert(Name).second)
      Name += "_" + Number;
    Members.push_back({Name, std::move(Purpose), C.Tokens.sources().getPresumedLineNumber(Where)});
    return Number;
  }

  /// Locals grow up from the start of the machine, and `End` is where those so far end.
  Text slot(const Place &P, const Text &Mark, Text &End) {
    const auto [Before, Alignment] = alignmentOf(C, P, Mark);
    const std::string Number =
        addMember(P.isNamed() ? P.Variable->getName().str() : P.Name, P.Purpose, P.Where);
    if (P.What == Place::Kind::Waiter)
      Waiters += ", " + Number;
    const Text After = std::exchange(End, C.textAt(Mark, "%0.end", {P.Name}));
    return Before +
           C.textAt(Mark, "static constexpr $::slot<%1%5> %0{$::hoist<%2, %3, %1, %4%5>::offset};",
                    {P.Name, P.Type, C.Machine, Number, After, Alignment});
  }

  Text temporary(const Place &P, const Text &Mark) const {
    const Text After =
        P.Previous < 0 ? "" : C.textAt(Mark, "$::extent(%0)", {C.Result.Places[P.Previous].Name});
    return C.textAt(Mark, "static constexpr $::temporary<%0> %1{%2};", {P.Type, P.Name, After});
  }

  Text reserve(const Item &I, const Text &End) {
    const Place &Last = C.Result.Places[I.Index];
    Text Sites; // where each await keeps its operand
    for (int Index = I.Index; Index >= 0; Index = C.Result.Places[Index].Previous)
      if (const Place &P = C.Result.Places[Index]; P.State != Running)
        Sites += C.textAt(I.Mark, ", $::site_at<%0, %1, %2.size>",
                          {std::to_string(P.State), P.Type, P.Name});
    const std::string Number = addMember(I.Name, "the temporaries of one expression", Last.Where);
    if (!Sites.empty())
      Waiters += ", " + Number;
    return C.textAt(I.Mark, "static_assert($::reserve<%0, %1, %2, %3.size, %3.alignment%4>::done);",
                    {C.Machine, Number, End, Last.Name, Sites});
  }

  /// Gives every item its line.
  void layOut(std::vector<Item> &Items, Text End) {
    for (Item &I : Items) {
      if (I.What == Item::Kind::Place) {
        const Place &P = C.Result.Places[I.Index];
        I.Line = P.Temporary ? temporary(P, I.Mark) : slot(P, I.Mark, End);
        MemberOf[I.Index] = P.Temporary ? "" : Members.back().Name;
      } else {
        I.Line = I.What == Item::Kind::Temporaries ? reserve(I, End) : declaration(C, I);
        layOut(I.Body, End);
      }
    }
  }

  Text spell(Term What, int Index, const Text &Mark) const {
    if (Index < 0)
      return What == Term::This || What == Term::ThisValue ? "this" : "";
    const StringRef Pattern = What == Term::Address  ? "%0.at($run)"
                              : What == Term::Object ? "%0.in($run)"
                              : What == Term::Value  ? "%0.from($run)"
                                                     : "%0.member($run)";
    return C.textAt(Mark, Pattern, {C.Result.Places[Index].Name});
  }

  void moveNext(const ClosureCall &Closure) {
    Out.add(Call.Mark, C.text("auto $move_next = [%0]($::run<$result>& $run%1) %2-> $::step {",
                              Closure.Captures, Closure.Parameters, Closure.Specifiers));
    ++Out.Depth;
    bindCaptures(C, Call, Out);
    for (const Text &Scratch : scratchVariables(C))
      Out.add(Call.Mark, Scratch);
    layOut(C.Result.Body, "0");
    const Vocabulary Words{C, [&](auto... Of) { return spell(Of...); }};
    Out.verbatim(printBody(Words, C.Result.Body, C.text("$run.resume"), Call.Mark, Out.Depth));
    --Out.Depth;
    Out.add(Call.EndMark, "};");
  }

  Text named(const std::string &Name) const { return C.text(Whole ? Name : "astream_" + Name); }

  void locals(bool ForDebuggers) {
    Out.add("", C.text("union $locals {"));
    ++Out.Depth;
    for (const auto &[Number, M] : llvm::enumerate(Members))
      Out.add("", C.text("$::member<%0, %1> %2;", C.Machine, std::to_string(Number), M.Name));
    if (ForDebuggers)
      Out.add("", C.text("$::notes<astream_notes> $for_gdb;"));
    --Out.Depth;
    Out.add("", "};");
    Out.add("", C.text("$::unbuilt<$locals> %0;", named("locals")));
  }

  void machineClass(ArrayRef<Text> Notes) {
    // The class follows the body, whose own directives may have left one in force.
    const bool Packed = !isInDeferredExpression(*C.F.Decl) &&
                        (isPacked(*C.F.Decl) || C.Changes.hasDirectivesIn(C.F.BodyTokens));
    if (Packed)
      Out.verbatim("#pragma pack(push)\n#pragma pack()\n");
    Out.add(Call.Mark, C.text("struct %0 {", C.Machine));
    ++Out.Depth;
    if (Whole)
      printStateMembers(C, Call, Out);
    if (!Notes.empty())
      Out.group("", "enum class astream_notes", Notes, ";");
    locals(!Notes.empty());
    if (!C.Result.WaitsElsewhere)
      Out.add("", C.text("using astream_waits%2 = $::waits<%0%1>;", C.Machine, Waiters,
                         isInDeferredExpression(*C.F.Decl) ? " [[maybe_unused]]" : ""));
    if (!C.F.isTask())
      Out.add("", C.text("static constexpr int %0() { return %1; }", named("yields"),
                         std::to_string(C.Result.yields())));
    Out.add(Call.Mark, C.text("static const char* %0() { return %1; }", named("name"), Call.Name));
    --Out.Depth;
    Out.add("", "};");
    if (Packed)
      Out.verbatim("#pragma pack(pop)\n");
  }

  Context &C;
  const Signature &Call;
  Lines &Out;
  std::vector<MachineSummary::Local> &Members; // of the union
  std::vector<std::string> MemberOf;           // for each place
  const bool Whole; // the class may declare its usual members; else the runtime completes it
  llvm::StringSet<> MemberNames;
  Text Waiters;
};

} // namespace

void printGeneralForm(Context &C, const Signature &Call, bool ForDebuggers, Lines &Out,
                      MachineSummary &Summary) {
  GeneralForm(C, Call, Out, Summary).run(ForDebuggers);
}

} // namespace astream
