#include "tool/SingleFile.h"

#include "llvm/Support/Regex.h"

namespace astream {
namespace {

using llvm::StringRef;

constexpr llvm::StringLiteral ByteOrderMark = "\xEF\xBB\xBF";

class Joiner {
public:
  Joiner(const LoweredUnit &Unit, const Options &Settings)
      : Files(Unit.Files), Settings(Settings), Inlined(Files.size()), Open(Files.size()) {
    for (bool Grew = true; Grew;) {
      Grew = false;
      for (size_t I = Files.size(); I-- > 0;)
        if (!Inlined[I] && (Files[I].changed() || llvm::any_of(Files[I].Includes, [&](auto &In) {
                              return Inlined[In.File];
                            })))
          Grew = Inlined[I] = true;
    }
  }

  std::string run() {
    if (!Inlined[0])
      return Files[0].Original;
    const bool Marked = StringRef(Files[0].Original).starts_with(ByteOrderMark);
    return (Marked ? ByteOrderMark.str() : "") + text(0);
  }

private:
  std::string lineDirective(unsigned Line, const SourceFile &File) const {
    return Settings.LineDirectives
               ? "#line " + std::to_string(Line) + " " + stringLiteral(File.Path) + "\n"
               : "";
  }

  std::string text(unsigned Number) {
    const SourceFile &File = Files[Number];
    const StringRef Original = File.Original;
    std::vector<Replacement> All = File.Replacements;
    auto Add = [&](unsigned Begin, unsigned End, std::string With) {
      if (llvm::none_of(File.Replacements, [&](auto &R) { return R.Begin < End && Begin < R.End; }))
        All.push_back({Begin, End, std::move(With)});
    };

    Open[Number] = true;
    for (const SourceFile::Include &In : File.Includes) {
      if (Inlined[In.File] && (!In.Entered || Open[In.File]))
        Add(In.Begin, In.End, "");
      else if (Inlined[In.File])
        Add(In.Begin, In.End,
            text(In.File) + "\n" +
                lineDirective(Original.take_front(In.End).count('\n') + 1, File));
      else if (In.Beside && Number != 0) // it is no longer beside its includer
        Add(In.Begin, In.End, "#include \"" + Files[In.File].RealPath + "\"");
    }
    Open[Number] = false;

    static const llvm::Regex Once("^(\xEF\xBB\xBF)?[ \t]*(#[ \t]*pragma[ \t]+once)",
                                  llvm::Regex::Newline);
    if (llvm::SmallVector<StringRef, 3> Found; Number != 0 && Once.match(Original, &Found))
      Add(Found[2].begin() - Original.begin(), Found[2].end() - Original.begin(), "");
    const std::string Joined = applyReplacements(Original, All);
    StringRef Rest = Joined;
    Rest.consume_front(ByteOrderMark);
    return lineDirective(1, File) + Rest.str();
  }

  const std::vector<SourceFile> &Files;
  const Options &Settings;
  std::vector<bool> Inlined, Open;
};

} // namespace

std::string joinIntoOneFile(const LoweredUnit &Unit, const Options &Settings) {
  return Joiner(Unit, Settings).run();
}

} // namespace astream
