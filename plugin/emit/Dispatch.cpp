#include "emit/Dispatch.h"

#include "emit/Lines.h"

#include "llvm/ADT/DenseMap.h"
#include "llvm/ADT/STLExtras.h"

namespace astream {
namespace {

using llvm::ArrayRef;
using Kind = Item::Kind;

class BodyPrinter {
public:
  BodyPrinter(const Vocabulary &Words, unsigned Indent) : Words(Words), C(Words.C), Out(Indent) {}

  Text run(ArrayRef<Item> Items, const Text &State, const Text &FirstLine, const Text &AtStart) {
    number(Items);
    std::vector<Target> Targets;
    collect(Items, Targets);
    if (!Targets.empty())
      Out.group(FirstLine, "switch (" + State + ")", cases(Targets, AtStart));
    print(Items);
    return Out.take();
  }

private:
  /// Positions in `States`, which lists them in the order of the text.
  struct Span {
    size_t Begin = 0, End = 0;
  };
  struct Target {
    Span Reaches;
    Text Go;
  };

  void number(ArrayRef<Item> Items) {
    for (const Item &I : Items) {
      const size_t Begin = States.size();
      if (I.What == Kind::Resume)
        States.push_back(I.State);
      number(I.Body);
      Spans[&I] = {Begin, States.size()};
    }
  }

  Span spanOf(ArrayRef<Item> Items) const {
    return Items.empty()
               ? Span{}
               : Span{Spans.lookup(&Items.front()).Begin, Spans.lookup(&Items.back()).End};
  }

  /// A try with its handlers, or an `if constexpr` with its else.
  static ArrayRef<Item> sealedGroup(ArrayRef<Item> Items) {
    return Items.take_front(
        1 + Items.drop_front()
                .take_while([](const Item &I) { return I.What == Kind::Sealed && I.Continues; })
                .size());
  }

  void aimAt(const Item &I, Span Reaches, std::vector<Target> &Targets) {
    if (Reaches.Begin == Reaches.End)
      return;
    const char *Stem = I.What != Kind::Resume ? "enter_" : I.State >= 0 ? "await_" : "yield_";
    const int Number = I.What == Kind::Resume ? std::abs(I.State) : int(Labels.size());
    Targets.push_back(
        {Reaches,
         "goto " + (Labels[&I] = C.Prefix + C.LabelStem + Stem + std::to_string(Number)) + ";"});
  }

  void collect(ArrayRef<Item> Items, std::vector<Target> &Targets) {
    while (!Items.empty()) {
      const Item &I = Items.front();
      const ArrayRef<Item> Taken = I.What == Kind::Sealed ? sealedGroup(Items) : Items.take_front();
      if (I.isBinding())
        return aimAt(I, spanOf(Items), Targets);
      if (I.What == Kind::Block)
        collect(I.Body, Targets);
      else
        aimAt(I, spanOf(Taken), Targets);
      Items = Items.drop_front(Taken.size());
    }
  }

  /// None if there is nothing to jump over before the next binding.
  std::vector<Target> targetsIn(ArrayRef<Item> Items) {
    std::vector<Target> Targets;
    Items = Items.drop_while([](const Item &I) { return I.isInert(); });
    if (!Items.empty() && !Items.front().isBinding())
      collect(Items, Targets);
    return Targets;
  }

  /// The line mark that an item's line starts with.
  static Text markOf(const Item &I) {
    const bool Own = !I.Line.empty() && I.Line[0] == MarkBegin && isLineMark(I.Line.substr(1, 1));
    return I.Mark.empty() && Own ? I.Line.substr(0, I.Line.find(MarkEnd) + 1) : I.Mark;
  }

  /// With no other way through the switch, a compiler knows the state on each.
  std::vector<Text> cases(ArrayRef<Target> Targets, const Text &AtStart = "") const {
    std::vector<Text> Parts{"case " + std::to_string(Running) + ": " + AtStart + "break;"};
    for (const Target &T : Targets.drop_back()) {
      for (size_t I = T.Reaches.Begin; I < T.Reaches.End; ++I)
        Parts.push_back("case " + std::to_string(States[I]) + ":");
      Parts.back() += " " + T.Go;
    }
    const Span Last = Targets.back().Reaches;
    const bool Lone = Last.End == Last.Begin + 1;
    Parts.push_back((Lone ? "case " + std::to_string(States[Last.Begin]) + ": " : "") +
                    "default: " + Targets.back().Go);
    return Parts;
  }

  void hop(ArrayRef<Target> Targets, const Text &Mark, bool OnSameLine) {
    if (Targets.size() == 1) {
      const Text Line = C.textAt(Mark, "if ($run.resuming()) %0", {Targets[0].Go});
      OnSameLine ? Out.append(Mark, Line) : Out.add(Mark, Line);
    } else if (!Targets.empty()) {
      Out.group(Mark, C.textAt(Mark, "switch ($run.resume)", {}), cases(Targets));
    }
  }

  Text spelled(const Item &I) const { return Words.spell(I.Line, markOf(I)); }

  /// `Items` starts with the block.
  void printBlock(ArrayRef<Item> Items) {
    const Item &Block = Items.front();
    Out.add(Block.Mark, Block.Line.empty() ? "{" : spelled(Block) + " {");
    ++Out.Depth;
    if (Block.What == Kind::Sealed) {
      std::vector<Target> Targets;
      if (!Block.Continues)
        for (const Item &Handler : sealedGroup(Items))
          if (!Handler.Reentry.empty())
            Targets.push_back({spanOf(Handler), Words.spell(Handler.Reentry, Block.Mark)});
      if (Targets.empty())
        Targets = targetsIn(Block.Body);
      else
        collect(Block.Body, Targets);
      hop(Targets, Block.Mark, /*OnSameLine=*/false);
    }
    print(Block.Body);
    --Out.Depth;
    Out.add(Block.Closing, Block.isBinding() ? "};" : "}");
  }

  void print(ArrayRef<Item> Items) {
    bool AfterGuard = false;
    for (; !Items.empty(); Items = Items.drop_front()) {
      const Item &I = Items.front();
      // A breakpoint can stop at a label, so it takes the line of what follows it.
      if (auto Label = Labels.find(&I); Label != Labels.end())
        Out.label(markOf(I.What == Kind::Resume && Items.size() > 1 ? Items[1] : I), Label->second);
      // Clang gives the step into a label the line of the statement before, even one with no code.
      const bool BeforeLabel = I.isInert() && Items.size() > 1 && Labels.count(&Items[1]);
      if (I.What == Kind::Block || !I.Closing.empty())
        printBlock(Items);
      else if (AfterGuard && I.isBinding())
        Out.append(I.Mark, spelled(I));
      else if (I.What != Kind::Resume)
        Out.add(BeforeLabel && markOf(I).empty() ? markOf(Items[1]) : I.Mark, spelled(I));
      AfterGuard = I.What == Kind::Guard;
      if (I.isBinding())
        hop(targetsIn(Items.drop_front()), I.Mark, /*OnSameLine=*/true);
    }
  }

  const Vocabulary &Words;
  const Context &C;
  std::vector<int> States;
  llvm::DenseMap<const Item *, Span> Spans;
  llvm::DenseMap<const Item *, std::string> Labels;
  Lines Out;
};

} // namespace

Text printBody(const Vocabulary &Words, ArrayRef<Item> Items, const Text &State,
               const Text &FirstLine, unsigned Indent, const Text &AtStart) {
  return BodyPrinter(Words, Indent).run(Items, State, FirstLine, AtStart);
}

} // namespace astream
