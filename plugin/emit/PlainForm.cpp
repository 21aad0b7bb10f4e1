#include "emit/PlainForm.h"

#include "emit/DebugNotes.h"
#include "emit/Dispatch.h"
#include "emit/Members.h"
#include "emit/Words.h"

#include "llvm/ADT/StringExtras.h"

using namespace clang;

namespace astream {
namespace {

using Kind = Item::Kind;

/// There, Clang 19 does not instantiate the constructor or the destructor of a local class.
bool isInGenericLambdaOfTemplate(const FunctionDecl &Function) {
  for (const DeclContext *Scope = &Function; Scope; Scope = Scope->getLexicalParent())
    if (const auto *Closure = dyn_cast<CXXRecordDecl>(Scope))
      if (Closure->isGenericLambda() && Closure->isDependentContext())
        return true;
  return false;
}

/// What rules the plain class out, whatever the body's names and types.
std::optional<std::string> surroundingObstacle(const Context &C) {
  if (C.Changes.hasDirectivesIn(C.F.BodyTokens))
    return "it holds a preprocessor directive, or a macro that acts as one";
  if (C.Result.MayDiscardPlaces)
    return "an instantiation may discard a branch that holds some of its locals";
  if (isInDeferredExpression(*C.F.Decl))
    return "it stands in a default argument or a default member initializer";
  if (isInGenericLambdaOfTemplate(*C.F.Decl))
    return "it stands in a generic lambda of a template";
  if (hasTemplateParameter(*C.F.Decl, MachineMembers))
    return "a template parameter is named like a member of the machine";
  if (isPacked(*C.F.Decl))
    return "a '#pragma pack' is in force";
  return C.Naming.Obstacle;
}

class PlainForm {
public:
  PlainForm(Context &C, const Signature &Call, ArrayRef<Held> Given, const Members &Found,
            bool ForDebuggers, Lines &Out)
      : C(C), Call(Call), Given(Given), Found(Found), ForDebuggers(ForDebuggers), Out(Out),
        Words{C, [this](auto... Of) { return spell(Of...); }} {}

  void run() {
    Text Tags;
    std::vector<Text> Arguments;
    for (const Held &H : Given) {
      if (!H.Alias.empty())
        Out.add("", C.text("using %0 = %1;", H.Alias, H.Declared));
      Tags += ", " + H.Tag;
      Arguments.push_back(H.Argument);
    }
    for (const Item *I : Found.Ahead)
      Out.add(I->Mark, Words.spell(declaration(C, *I), I->Mark));

    Out.add(Call.Mark, C.text("struct %0 {", C.Machine));
    ++Out.Depth;
    printStateMembers(C, Call, Out);
    for (const Held &H : Given)
      Out.add("", C.text("%0 %1;", H.Type, H.Member));
    locals();
    forTheRuntime();
    if (ForDebuggers)
      notes();
    moveNext();
    --Out.Depth;
    Out.add("", "};");
    Out.add(Call.Mark, C.text("return $::make<$result, %0%1>(%2);", C.Machine, Tags,
                              llvm::join(Arguments, ", ")));
  }

private:
  Text spell(Term What, int Index, const Text &Mark) const {
    const Members::OfPlace *Of = Index < 0 ? nullptr : &Found.Places[Index];
    return spellInClass(C, What, Index,
                        !Of         ? ""
                        : Of->Bound ? "this->" + Of->Name
                                    : Of->Name,
                        Mark);
  }

  void locals() {
    bool AfterGenerated = false; // what the user did not name may share a line
    for (const Group &Together : Found.Groups) {
      const Members::Line &First = Found.Lines[Together.front()];
      if (Together.size() > 1) {
        std::vector<Text> Parts;
        for (const unsigned Line : Together)
          Parts.push_back(Found.Lines[Line].Mark + Found.Lines[Line].Declares);
        Out.group(First.Mark, "union", Parts, ";");
      } else {
        const Text Line = First.NeedsUnion ? "union { " + First.Declares + " };" : First.Declares;
        if (AfterGenerated && First.Generated)
          Out.append(First.Mark, Line);
        else
          Out.add(First.Mark, Line);
      }
      AfterGenerated = Together.size() == 1 && First.Generated;
    }
  }

  /// With one yield, the runtime can leave the state alone from one item to the next.
  bool announcesStart() const { return C.Result.yields() == 1; }

  void forTheRuntime() {
    std::vector<Text> Parameters, Initializers, Names;
    for (const Held &H : Given) {
      Parameters.push_back(C.text("$::given<decltype(%0)> %0", H.Member));
      Initializers.push_back(C.text("%0(%0.take())", H.Member));
      Names.push_back(H.Member);
    }
    const Text Break = term(Term::SoftBreak);
    Out.add(Call.Mark,
            Words.spell(C.text("%0(%1)%2%3 {}", C.Machine, llvm::join(Parameters, ", "),
                               Given.empty() ? "" : Break + ": ", llvm::join(Initializers, ", ")),
                        Call.Mark));
    if (llvm::any_of(Found.Lines, [](const Members::Line &L) { return L.NeedsUnion; }))
      Out.append(Call.Mark, C.text("~%0() {}", C.Machine));
    if (!Given.empty() && (C.F.Token || (C.F.Inline && !C.F.isTask())))
      Out.add(Call.Mark,
              C.text("auto astream_parameters() { return $::tie(%0); }", llvm::join(Names, ", ")));

    llvm::SetVector<StringRef> Waiters;
    for (const auto &[P, Of] : llvm::zip(C.Result.Places, Found.Places))
      if (P.What == Place::Kind::Waiter)
        Waiters.insert(Of.Name);
    constexpr size_t MostWaiters = 8; // a longer list would tell the runtime nothing of use
    const auto Types =
        llvm::map_range(Waiters, [](StringRef Name) { return "decltype(" + Name.str() + ")"; });
    const bool Listed = !C.Result.WaitsElsewhere && Waiters.size() <= MostWaiters;
    Out.add(Call.Mark,
            C.text("static constexpr $::facts<%0> astream_facts() { return {%1, %2%3}; }",
                   Listed ? llvm::join(Types, ", ") : "void", Call.Name,
                   std::to_string(C.Result.yields()), announcesStart() ? ", true" : ""));
  }

  void notes() {
    std::vector<std::string> OfPlaces, OfGiven;
    for (const Members::OfPlace &Of : Found.Places)
      OfPlaces.push_back(Of.Name);
    for (const Held &H : Given)
      OfGiven.push_back(H.Member);
    Out.group("", "enum class astream_notes", debugNotes(C, OfPlaces, OfGiven), ";");
  }

  /// A block can lose its braces if nothing would live longer, or be seen further, for that.
  static bool needsBraces(const Item &Block, bool IsLast) {
    return Block.What != Kind::Block || !Block.Line.empty() ||
           llvm::any_of(Block.Body, [&](const Item &I) {
             return I.Declares || I.What == Kind::Declaration ||
                    (I.isBinding() && (!IsLast || I.What != Kind::Guard));
           });
  }

  Text typeOf(const std::string &Member) const {
    const bool Hidden = ForDebuggers && !StringRef(Member).starts_with(C.Prefix);
    return "decltype(" + (Hidden ? C.Machine + "::" : "") + Member + ")";
  }

  Text withoutAliases(const Text &Line) const {
    if (Line.find(C.Prefix) == Text::npos)
      return Line;
    return replaceWords(C, Line, [&](StringRef Word, bool) {
      const auto Folded = Found.Folded.find(Word);
      return Folded == Found.Folded.end() ? Word.str() : typeOf(Folded->second);
    });
  }

  /// Gives every item that stays in the body its line.
  std::vector<Item> statements(std::vector<Item> &Items) const {
    std::vector<Item> Kept;
    // An iterator falls off its end with no effect, so that may come before a destructor.
    const bool FallsOff =
        Items.size() > 1 && !C.F.isTask() && Items.back().Line == term(Term::FallOff);
    const Item *Last = Items.empty() ? nullptr : &Items[Items.size() - 1 - FallsOff];
    for (Item &I : Items) {
      if (Found.Moved.contains(&I) || I.What == Kind::Place || I.What == Kind::Temporaries ||
          (I.What == Kind::Name && !Found.Places[I.Index].Bound))
        continue;
      I.Line = withoutAliases(declaration(C, I));
      I.Body = statements(I.Body);
      if (needsBraces(I, &I == Last))
        Kept.push_back(std::move(I));
      else
        std::move(I.Body.begin(), I.Body.end(), std::back_inserter(Kept));
    }
    return Kept;
  }

  /// gdb finds no member of an anonymous union by its name alone, and with GCC it finds the marked
  /// function's parameter before the member.
  void referencesForDebuggers() {
    llvm::SetVector<StringRef> Names;
    for (const Held &H : Given)
      if (!H.Name.empty() && !H.Bound && !H.RValue)
        Names.insert(H.Member);
    for (const auto &[P, Of] : llvm::zip(C.Result.Places, Found.Places))
      if (P.isNamed() && !Of.Bound)
        Names.insert(Of.Name);
    for (const StringRef Name : Names)
      Out.append(Call.Mark, C.text("%0& %1 = this->%1;", typeOf(Name.str()), Name));
  }

  void moveNext() {
    Out.add(Call.Mark, C.text("%0$::step move_next($::run<$result>& $run) {", Call.Attributes));
    ++Out.Depth;
    Out.endLine();
    for (const Text &Scratch : scratchVariables(C))
      Out.append(Call.Mark, Scratch);
    bool HidesState = false;
    for (const Held &H : Given) {
      if (H.Name.empty() || !H.Bound)
        continue;
      Out.append(Call.Mark,
                 C.text(H.RValue ? "%0 %1 = static_cast<%0>(this->%2);" : "%0& %1 = this->%2;",
                        H.Alias, H.Name, H.Member));
      HidesState |= H.Name == "state";
    }
    if (ForDebuggers)
      referencesForDebuggers();
    // The body's own block keeps its locals from clashing with those references.
    std::vector<Item> &Top = C.Result.Body;
    Out.verbatim(printBody(Words,
                           statements(Top.size() == 1 && !ForDebuggers ? Top.front().Body : Top),
                           C.text(HidesState ? "this->state" : "state"), Call.Mark, Out.Depth,
                           announcesStart() ? C.text("$run.start(); ") : ""));
    --Out.Depth;
    Out.add(Call.EndMark, "}");
  }

  Context &C;
  const Signature &Call;
  ArrayRef<Held> Given;
  const Members &Found;
  const bool ForDebuggers;
  Lines &Out;
  const Vocabulary Words;
};

} // namespace

std::optional<std::string> printPlainForm(Context &C, const Signature &Call, bool ForDebuggers,
                                          Lines &Out, MachineSummary &Summary) {
  if (std::optional<std::string> Obstacle = surroundingObstacle(C))
    return Obstacle;
  const HeldMembers Given = findHeld(C, Call);
  if (Given.Obstacle)
    return Given.Obstacle;
  const Members Found = findMembers(C, Given.All);
  if (Found.Obstacle)
    return Found.Obstacle;

  llvm::StringSet<> Listed;
  for (const auto &[P, Of] : llvm::zip(C.Result.Places, Found.Places))
    if (Listed.insert(Of.Name).second)
      Summary.Locals.push_back(
          {Of.Name, P.Purpose, C.Tokens.sources().getPresumedLineNumber(P.Where)});
  PlainForm(C, Call, Given.All, Found, ForDebuggers, Out).run();
  return std::nullopt;
}

} // namespace astream
