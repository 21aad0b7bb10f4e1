#include "tool/Explain.h"

#include "tool/MachineSizes.h"
#include "tool/Output.h"

#include "llvm/Support/FormatVariadic.h"

using namespace llvm;

namespace astream {
namespace {

using Row = std::vector<std::string>;

StringRef nameOf(Suspension::Kind What) {
  switch (What) {
  case Suspension::Kind::Await:
    return "await";
  case Suspension::Kind::Yield:
    return "yield";
  case Suspension::Kind::LoopMove:
    return "next item";
  case Suspension::Kind::Disposal:
    return "disposal";
  }
  llvm_unreachable("unknown kind of suspension");
}

/// Empty if a #line directive has named a file that was never read.
std::string sourceLine(const LoweredUnit &Unit, const MachineSummary &Machine, unsigned Line) {
  constexpr size_t Longest = 64;
  const auto File =
      find_if(Unit.Files, [&](const SourceFile &F) { return F.Path == Machine.File; });
  const StringRef Whole = File == Unit.Files.end() ? "" : lineOf(File->Original, Line).trim();
  if (Whole.size() <= Longest)
    return Whole.str();
  size_t Cut = Longest;
  while (Cut > 0 && (Whole[Cut] & 0xC0) == 0x80) // not inside a UTF-8 sequence
    --Cut;
  return Whole.take_front(Cut).str() + "...";
}

void printTable(raw_ostream &OS, const std::vector<Row> &Rows) {
  std::vector<size_t> Widths(Rows.front().size());
  for (const Row &Cells : Rows)
    for (auto [Width, Cell] : zip(Widths, Cells))
      Width = std::max(Width, Cell.size());
  for (const Row &Cells : Rows) {
    std::string Line;
    for (const auto &[Width, Cell] : zip(Widths, Cells))
      Line += "  " + Cell + std::string(Width - Cell.size(), ' ');
    OS << StringRef(Line).rtrim() << "\n";
  }
}

std::string describeSize(const MachineSize &Size) {
  return countOf(Size.Machine, "byte") +
         (Size.Arguments ? formatv(", and {0} of arguments", Size.Arguments).str() : "") +
         (Size.Instance.empty() ? "" : ", in " + Size.Instance);
}

/// One figure, or the range over a template's instantiations.
std::string sizeOfLocal(ArrayRef<MachineSize> Sizes, const std::string &Name) {
  std::vector<uint64_t> Bytes;
  for (const MachineSize &Size : Sizes)
    if (const auto Found = Size.Locals.find(Name); Found != Size.Locals.end())
      Bytes.push_back(Found->second);
  if (Bytes.empty())
    return "";
  const auto [Least, Most] = std::minmax_element(Bytes.begin(), Bytes.end());
  return std::to_string(*Least) + (*Least == *Most ? "" : "-" + std::to_string(*Most));
}

void describe(raw_ostream &OS, const LoweredUnit &Unit, const MachineSummary &Machine,
              ArrayRef<MachineSize> Sizes) {
  OS << formatv("{0}:{1}: {2}", Machine.File, Machine.Line, Machine.Function);
  if (Machine.ClassName.empty())
    OS << "\n  form: native coroutine\n";
  else
    OS << " (class " << Machine.ClassName << ")\n  form: "
       << (Machine.Obstacle.empty() ? "plain class" : "general, because " + Machine.Obstacle)
       << "\n";
  if (!Machine.NotNative.empty())
    OS << "  runtime async: not used, because GCC miscompiles a coroutine with "
       << Machine.NotNative << "\n";
  for (const MachineSize &Size : Sizes)
    OS << "  size: " << describeSize(Size) << "\n";
  if (Sizes.empty() && !Machine.ClassName.empty())
    OS << "  size: unknown, since this file does not instantiate it\n";

  std::vector<Row> States{{"state", "line", "waits at", "source"}};
  for (const MachineSummary::State &S : Machine.States)
    States.push_back({std::to_string(S.Number), std::to_string(S.Line), nameOf(S.What).str(),
                      sourceLine(Unit, Machine, S.Line)});
  std::vector<Row> Locals{{"hoisted", "line", "bytes", "why"}};
  for (const MachineSummary::Local &L : Machine.Locals)
    Locals.push_back({L.Name, std::to_string(L.Line), sizeOfLocal(Sizes, L.Name), L.Purpose});
  for (const std::vector<Row> *Table : {&States, &Locals})
    if (Table->size() > 1)
      printTable(OS << "\n", *Table);
}

std::string quoted(ArrayRef<std::string> Lines) {
  std::string Label;
  for (const std::string &Line : Lines) {
    Label += Label.empty() ? "" : "\\n";
    for (const char Byte : Line) {
      if (Byte == '"' || Byte == '\\')
        Label += '\\';
      Label += Byte == '&' ? "&amp;" : std::string(1, Byte);
    }
  }
  return '"' + Label + '"';
}

void draw(raw_ostream &OS, const LoweredUnit &Unit, size_t Number, ArrayRef<MachineSize> Sizes) {
  const MachineSummary &Machine = Unit.Machines[Number];
  auto Node = [&](int State) { return formatv("\"{0}:{1}\"", Number, State).str(); };
  Row Title{formatv("{0} ({1}:{2})", Machine.Function, Machine.File, Machine.Line)};
  append_range(Title, map_range(Sizes, describeSize));

  OS << "  subgraph cluster_" << Number << " {\n    label=" << quoted(Title) << ";\n";
  OS << "    " << Node(NotStarted) << " [label=\"-3: not started\", shape=oval];\n";
  OS << "    " << Node(Finished) << " [label=\"-2: finished\", shape=oval, peripheries=2];\n";
  for (const MachineSummary::State &S : Machine.States)
    OS << "    " << Node(S.Number) << " [label="
       << quoted({formatv("{0}: {1}, line {2}", S.Number, nameOf(S.What), S.Line),
                  sourceLine(Unit, Machine, S.Line)})
       << (S.What == Suspension::Kind::Yield ? ", style=filled" : "") << "];\n";
  for (const Transition &T : Machine.Transitions) {
    OS << "    " << Node(T.From) << " -> " << Node(T.To);
    if (T.Why != Transition::Cause::Resumed)
      OS << " [style=dashed, label=" << (T.Why == Transition::Cause::Disposed ? "dispose" : "throw")
         << "]";
    OS << ";\n";
  }
  OS << "  }\n";
}

} // namespace

std::string describeMachines(const Analysis &Lowered) {
  if (Lowered.Unit.Machines.empty())
    return "no marked functions\n";
  std::string Report;
  raw_string_ostream OS(Report);
  const auto Sizes = measureMachines(Lowered);
  for (const auto &[Machine, Own] : zip(Lowered.Unit.Machines, Sizes))
    describe(OS << (Report.empty() ? "" : "\n"), Lowered.Unit, Machine, Own);
  return Report;
}

std::string drawMachines(const Analysis &Lowered) {
  std::string Graph = "digraph machines {\n  node [shape=box];\n";
  raw_string_ostream OS(Graph);
  const auto Sizes = measureMachines(Lowered);
  for (const auto &[Number, Own] : enumerate(Sizes))
    draw(OS, Lowered.Unit, Number, Own);
  return Graph + "}\n";
}

} // namespace astream
