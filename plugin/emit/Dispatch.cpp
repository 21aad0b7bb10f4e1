#include "emit/Dispatch.h"

#include "llvm/ADT/DenseMap.h"
#include "llvm/ADT/STLExtras.h"

namespace astream {
namespace {

using llvm::ArrayRef;
using Kind = Item::Kind;

class BodyPrinter {
public:
  BodyPrinter(const Context &C, unsigned Indent) : C(C), Indent(Indent) {}

  Text run(const Plan &Machine, const Text &FirstLine) {
    number(Machine.Body);
    dispatch(targetsIn(Machine.Body), FirstLine, /*AlwaysSwitch=*/!States.empty());
    print(Machine.Body);
    return std::move(Out);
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
        {Reaches, "goto " + (Labels[&I] = C.Prefix + Stem + std::to_string(Number)) + ";"});
  }

  void collect(ArrayRef<Item> Items, std::vector<Target> &Targets) {
    while (!Items.empty()) {
      const Item &I = Items.front();
      const ArrayRef<Item> Taken = I.What == Kind::Sealed ? sealedGroup(Items) : Items.take_front();
      if (I.What == Kind::Binding)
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
    Items = Items.drop_while([](const Item &I) { return I.What == Kind::Declaration; });
    if (!Items.empty() && Items.front().What != Kind::Binding)
      collect(Items, Targets);
    return Targets;
  }

  /// The line mark that an item's line starts with.
  static Text markOf(const Item &I) {
    return I.Line.substr(0,
                         !I.Line.empty() && I.Line[0] == MarkBegin ? I.Line.find(MarkEnd) + 1 : 0);
  }

  /// Clang gives the step into a label the line of the statement before, even if that has no code.
  Text markBeforeLabel(ArrayRef<Item> Items) const {
    const bool Needed = markOf(Items[0]).empty() && Items.size() > 1 && Labels.count(&Items[1]);
    return Needed ? markOf(Items[1]) : "";
  }

  void line(const Text &Line, int Outdent = 0) {
    Out.append(2 * Indent - Outdent, ' ');
    Out += Line;
    Out += '\n';
  }

  void dispatch(const std::vector<Target> &Targets, const Text &Mark, bool AlwaysSwitch = false) {
    if (Targets.empty() && !AlwaysSwitch)
      return;
    if (Targets.size() == 1 && !AlwaysSwitch)
      return line(Mark + C.text("if ($run.resuming()) %0", Targets[0].Go));
    line(Mark + C.text("switch ($run.resume) {"));
    line(Mark + "case " + std::to_string(Running) + ": break;");
    for (const Target &T : Targets) {
      Text Cases = &T == &Targets.back() ? "default: " : "";
      for (size_t I = T.Reaches.Begin; I < T.Reaches.End && &T != &Targets.back(); ++I)
        Cases += "case " + std::to_string(States[I]) + ": ";
      line(Mark + Cases + T.Go);
    }
    line(Mark + "}");
  }

  /// `Items` starts with the block.
  void printBlock(ArrayRef<Item> Items) {
    const Item &Block = Items.front();
    line(Block.Line + (Block.Line.size() > markOf(Block).size() ? " {" : "{"));
    ++Indent;
    if (Block.What == Kind::Sealed) {
      std::vector<Target> Targets;
      if (!Block.Continues)
        for (const Item &Handler : sealedGroup(Items))
          if (!Handler.Reentry.empty())
            Targets.push_back({spanOf(Handler), Handler.Reentry});
      if (Targets.empty())
        Targets = targetsIn(Block.Body);
      else
        collect(Block.Body, Targets);
      dispatch(Targets, markOf(Block));
    }
    print(Block.Body);
    --Indent;
    line(Block.Closing + (Block.What == Kind::Binding ? "};" : "}"));
  }

  void print(ArrayRef<Item> Items) {
    for (; !Items.empty(); Items = Items.drop_front()) {
      const Item &I = Items.front();
      // A breakpoint can stop at a label, so it takes the line of what follows it.
      if (auto Label = Labels.find(&I); Label != Labels.end())
        line(markOf(I.What == Kind::Resume && Items.size() > 1 ? Items[1] : I) + Label->second +
                 ":",
             2);
      if (I.What == Kind::Block || !I.Closing.empty())
        printBlock(Items);
      else if (I.What != Kind::Resume)
        line(markBeforeLabel(Items) + I.Line);
      if (I.What == Kind::Binding)
        dispatch(targetsIn(Items.drop_front()), markOf(I));
    }
  }

  const Context &C;
  unsigned Indent;
  std::vector<int> States;
  llvm::DenseMap<const Item *, Span> Spans;
  llvm::DenseMap<const Item *, std::string> Labels;
  Text Out;
};

} // namespace

Text printBody(const Context &C, const Text &FirstLine, unsigned Indent) {
  return BodyPrinter(C, Indent).run(C.Result, FirstLine);
}

} // namespace astream
