#include "support/LinePrinter.h"

using namespace clang;

namespace astream {
namespace {

constexpr llvm::StringLiteral RewriteAgain =
    "#error \"astream: this branch was inactive when the file was rewritten; run astream-rewrite "
    "again with these flags\"";

class LinePrinter {
public:
  LinePrinter(const Edits::Region &Region, const FileDirectives &File, const SourceManager &SM,
              bool LineDirectives)
      : Region(Region), File(File), All(File.all()), SM(SM), LineDirectives(LineDirectives) {
    Next = llvm::partition_point(All, [&](auto &D) { return D.Begin < Region.Begin; });
    NextFromMacro =
        llvm::partition_point(File.FromMacros, [&](auto &D) { return D.Begin < Region.Begin; });
    Current = Wanted = positionOf(Region.Begin);
  }

  PrintedRegion print(StringRef Closing) {
    for (StringRef Rest = Region.With; !Rest.empty();) {
      const auto [Plain, More] = Rest.split(MarkBegin);
      write(Plain);
      if (Plain.size() == Rest.size())
        break;
      StringRef Digits;
      std::tie(Digits, Rest) = More.split(MarkEnd);
      SourceLocation::UIntTy Raw = 0;
      unsigned Token = 0;
      Digits.split(':').second.getAsInteger(10, Token);
      if (Digits.split(':').first.getAsInteger(10, Raw))
        write(StringRef("\0", 1));
      else
        moveTo(SM.getFileOffset(SourceLocation::getFromRawEncoding(Raw)), Token);
    }
    if (!Closing.empty()) {
      startLine();
      writeLine(Closing.drop_back());
    }
    synchronize();
    return {std::move(Out), std::move(Origins)};
  }

private:
  struct Position {
    StringRef File;
    unsigned Line;
  };

  Position positionOf(unsigned Offset) const {
    const PresumedLoc Presumed = SM.getPresumedLoc(SM.getComposedLoc(Region.File, Offset));
    return {Presumed.getFilename(), Presumed.getLine()};
  }

  void write(StringRef Bytes) {
    for (char Byte : Bytes) {
      if (Byte == '\n') {
        ++Current.Line;
        ++Wanted.Line;
      } else if (Byte != ' ' && Byte != '\t' && Byte != '\r') {
        synchronize();
        if (Marked)
          Origins.emplace_back(Out.size(), *std::exchange(Marked, std::nullopt));
      }
      Out += Byte;
    }
  }

  /// Goes to the start of an empty line. Returns the indentation that was in hand.
  std::string startLine() {
    const size_t Last = Out.find_last_not_of(" \t");
    if (Last == std::string::npos || Out[Last] != '\n') {
      Out += '\n';
      ++Current.Line;
      return "    ";
    }
    std::string Indentation = Out.substr(Last + 1);
    Out.resize(Last + 1);
    return Indentation;
  }

  void synchronize() {
    const bool SameFile = Current.File.data() == Wanted.File.data() || Current.File == Wanted.File;
    if (!LineDirectives || (SameFile && Current.Line == Wanted.Line && !Lost))
      return;
    const std::string Indentation = startLine();
    if (SameFile && !Lost && Wanted.Line >= Current.Line && Wanted.Line - Current.Line < 2)
      Out.append(Wanted.Line - Current.Line, '\n');
    else
      Out += "#line " + std::to_string(Wanted.Line) +
             (SameFile ? "" : " " + stringLiteral(Wanted.File)) + "\n";
    Out += Indentation;
    Current = Wanted;
    Lost = false;
  }

  void restoreBefore(unsigned Offset) {
    for (; Next != All.end() && Next->Begin < std::min(Offset, Region.End); ++Next)
      if (!Next->Dropped)
        restore(*Next);
  }

  void moveTo(unsigned Offset, unsigned Token) {
    for (; NextFromMacro != File.FromMacros.end() && NextFromMacro->Begin < Region.End &&
           std::tie(NextFromMacro->Begin, NextFromMacro->Token) <= std::tie(Offset, Token);
         ++NextFromMacro) {
      restoreBefore(NextFromMacro->Begin);
      if (!NextFromMacro->Dropped)
        writeAt(NextFromMacro->Begin, NextFromMacro->Lines);
    }
    restoreBefore(Offset);
    Marked = Offset;
    Wanted = positionOf(Offset);
  }

  void writeLine(StringRef Line) {
    Out += Line;
    Out += '\n';
    Current.Line += Line.count('\n') + 1;
  }

  void writeAt(unsigned Offset, StringRef Lines) {
    startLine();
    Wanted = positionOf(Offset);
    synchronize();
    Origins.emplace_back(Out.size(), Offset);
    writeLine(Lines);
  }

  void writeDirective(const Directive &D) {
    writeAt(D.Begin, File.text().slice(D.Begin, D.LineEnd));
    // Any #line of ours may have been in a branch that is switched off.
    Lost = D.isConditional();
    if (D.Name == "line")
      Current.File = {};
  }

  /// Whether the whole group lies in the region, and its branch can no longer be chosen.
  bool isFrozen(const Directive &Opening) {
    auto [Known, New] = Frozen.try_emplace(&Opening, false);
    if (New) {
      const Directive *Last = &Opening;
      while (Last->Next >= 0)
        Last = &All[Last->Next];
      Known->second =
          Opening.Begin >= Region.Begin && Last->End <= Region.End && !File.canSwitchOff(Opening);
    }
    return Known->second;
  }

  void restore(const Directive &D) {
    if (D.isConditional() && isFrozen(All[D.Opening])) {
      if (&D == &All[D.Opening])
        writeConditions(D);
      return;
    }
    writeDirective(D);
    if (!D.Inactive)
      return;
    if (!File.canSwitchOn(D))
      writeLine(RewriteAgain);
    const StringRef Branch = File.text().slice(D.LineEnd, D.End).rtrim(" \t").split('\n').second;
    Out += Branch;
    Current.Line += Branch.count('\n');
  }

  void writeConditions(const Directive &Opening) {
    bool Exhaustive = false, Chosen = false;
    const Directive *D = &Opening;
    for (; D->Next >= 0; D = &All[D->Next]) {
      writeDirective(*D);
      if (D->Inactive)
        writeLine(RewriteAgain);
      Chosen |= !D->Inactive;
      Exhaustive |= D->Name == "else";
    }
    if (Chosen && !Exhaustive) {
      writeLine("#else");
      writeLine(RewriteAgain);
    }
    writeLine("#endif");
  }

  const Edits::Region &Region;
  const FileDirectives &File;
  ArrayRef<Directive> All;
  const SourceManager &SM;
  const bool LineDirectives;
  const Directive *Next;
  std::vector<MacroDirective>::const_iterator NextFromMacro;
  llvm::DenseMap<const Directive *, bool> Frozen;
  Position Current, Wanted;
  bool Lost = false;
  std::optional<unsigned> Marked; // by a mark that no text has followed yet
  std::string Out;
  std::vector<std::pair<unsigned, unsigned>> Origins;
};

} // namespace

PrintedRegion printRegion(const Edits::Region &Region, const FileDirectives &Directives,
                          const SourceManager &SM, bool LineDirectives, StringRef Closing) {
  return LinePrinter(Region, Directives, SM, LineDirectives).print(Closing);
}

} // namespace astream
