#include "tool/SingleFile.h"

#include "tool/Output.h"

#include "llvm/Support/Path.h"
#include "llvm/Support/Regex.h"

namespace astream {
namespace {

using llvm::StringRef;

constexpr llvm::StringLiteral ByteOrderMark = "\xEF\xBB\xBF";

std::string lineDirective(unsigned Line, StringRef Name, const Options &Settings) {
  return Settings.LineDirectives
             ? "#line " + std::to_string(Line) + " " + stringLiteral(Name) + "\n"
             : "";
}

/// After a #line, GCC takes a source file for a header, and objects to its unnamed namespaces.
std::string opening(const SourceFile &File, StringRef Name, const Options &Settings) {
  static const llvm::Regex Unnamed("namespace[[:space:]]*[{]");
  const StringRef Quiet = "#if defined(__GNUC__) && !defined(__clang__)\n"
                          "#pragma GCC diagnostic ignored \"-Wsubobject-linkage\"\n"
                          "#endif\n";
  return (Settings.LineDirectives && Unnamed.match(File.Original) ? Quiet.str() : "") +
         lineDirective(1, Name, Settings);
}

/// For each file, whether it has marks or includes, at any depth, one that has.
std::vector<bool> leadingToMarks(const LoweredUnit &Unit) {
  std::vector<bool> Leads(Unit.Files.size());
  for (bool Grew = true; Grew;) {
    Grew = false;
    for (size_t I = Leads.size(); I-- > 0;)
      if (!Leads[I] &&
          (Unit.Files[I].changed() ||
           llvm::any_of(Unit.Files[I].Includes, [&](auto &In) { return Leads[In.File]; })))
        Grew = Leads[I] = true;
  }
  return Leads;
}

class Joiner {
public:
  Joiner(const LoweredUnit &Unit, const Options &Settings)
      : Files(Unit.Files), Settings(Settings), Inlined(leadingToMarks(Unit)), Open(Files.size()) {}

  std::string run() {
    if (!Inlined[0])
      return Files[0].Original;
    const bool Marked = StringRef(Files[0].Original).starts_with(ByteOrderMark);
    return (Marked ? ByteOrderMark.str() : "") + text(0);
  }

private:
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
                lineDirective(Original.take_front(In.End).count('\n') + 1, File.Path, Settings));
      else if (Number != 0 && (In.Beside || dependsOnPlace(File, Original.slice(In.Begin, In.End))))
        Add(In.Begin, In.End, "#include \"" + Files[In.File].RealPath + "\"");
    }
    Open[Number] = false;
    for (const SourceFile::Probe &Asked : File.Probes)
      if (Number != 0 && dependsOnPlace(File, Original.slice(Asked.Begin, Asked.End)))
        Add(Asked.Begin, Asked.End, Asked.Found ? "1" : "0");

    static const llvm::Regex Once("^(\xEF\xBB\xBF)?[ \t]*(#[ \t]*pragma[ \t]+once)",
                                  llvm::Regex::Newline);
    if (llvm::SmallVector<StringRef, 3> Found; Number != 0 && Once.match(Original, &Found))
      Add(Found[2].begin() - Original.begin(), Found[2].end() - Original.begin(), "");
    const std::string Joined = applyReplacements(Original, All);
    StringRef Rest = Joined;
    Rest.consume_front(ByteOrderMark);
    return opening(File, File.Path, Settings) + Rest.str();
  }

  /// Whether a search might end otherwise once its text has moved into the main file.
  bool dependsOnPlace(const SourceFile &File, StringRef Search) const {
    const size_t Operand = Search.find_first_of("\"<");
    if (Search.take_front(Operand).contains("include_next"))
      return true;
    if (Operand == StringRef::npos)
      return false;
    const StringRef Name = Search.substr(Operand + 1).split('"').first;
    return Search[Operand] == '"' &&
           llvm::any_of(llvm::ArrayRef{&File, Files.data()}, [&](const SourceFile *From) {
             return llvm::sys::fs::exists(
                 resolvePath(Name, llvm::sys::path::parent_path(From->RealPath)));
           });
  }

  const std::vector<SourceFile> &Files;
  const Options &Settings;
  std::vector<bool> Inlined, Open;
};

} // namespace

std::string loweredAlone(const SourceFile &File, StringRef Name, const Options &Settings) {
  std::string Lowered = File.lowered();
  return Lowered.insert(StringRef(Lowered).starts_with(ByteOrderMark) ? ByteOrderMark.size() : 0,
                        opening(File, Name, Settings));
}

std::string joinIntoOneFile(const LoweredUnit &Unit, const Options &Settings) {
  return Joiner(Unit, Settings).run();
}

} // namespace astream
