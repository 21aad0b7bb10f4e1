#include "tool/Leftovers.h"

#include "analysis/Marks.h"
#include "tool/Output.h"
#include "tool/Preprocessed.h"

#include "clang/Lex/Lexer.h"
#include "llvm/Support/Path.h"

using namespace clang;
namespace path = llvm::sys::path;

namespace astream {
namespace {

struct Word {
  StringRef Name;
  unsigned Offset;
  bool IsMark;
  bool InDirective;
  StringRef Defining; // the macro whose definition holds it
};

void forEachWord(const std::string &Text, llvm::function_ref<void(const Word &)> Visit) {
  const LangOptions Language = newestLanguage();
  Lexer Raw(SourceLocation(), Language, Text.data(), Text.data(), Text.data() + Text.size());
  bool InList = false, InDirective = false;
  StringRef Defining, Before;
  Token Previous, T;
  Previous.startToken();
  for (Raw.LexFromRawLexer(T); T.isNot(tok::eof); Previous = T, Raw.LexFromRawLexer(T)) {
    if (T.isAtStartOfLine()) {
      InDirective = T.is(tok::hash);
      Defining = "";
    }
    if (T.isOneOf(tok::l_square, tok::r_square) && Previous.is(T.getKind()))
      InList = T.is(tok::l_square);
    if (T.isNot(tok::raw_identifier))
      continue;
    const StringRef Name = T.getRawIdentifier();
    const bool Listed = InList && Previous.isOneOf(tok::l_square, tok::comma);
    Visit({Name, unsigned(Name.data() - Text.data()), Listed && markNamed(Name), InDirective,
           Defining});
    if (InDirective && Defining.empty() && Before == "define")
      Defining = Name;
    Before = Name;
  }
}

std::string placeOf(const SourceFile &File, StringRef Name, unsigned Offset) {
  return (Name + ":" + Twine(StringRef(File.Original).take_front(Offset).count('\n') + 1)).str();
}

} // namespace

void MarkFinder::learnMacros(const std::string &Text) {
  if (StringRef(Text).contains("[["))
    forEachWord(Text, [&](const Word &W) {
      if (W.IsMark && !W.Defining.empty())
        Macros.insert(W.Defining);
    });
}

void MarkFinder::warnOfUnlowered(const SourceFile &File, StringRef Name) const {
  if (Macros.empty() && !StringRef(File.Original).contains("[["))
    return;
  forEachWord(File.Original, [&](const Word &W) {
    if (W.InDirective || (!W.IsMark && !Macros.contains(W.Name)))
      return;
    const bool Inactive = llvm::any_of(File.Inactive, [&](auto Range) {
      return Range.first <= W.Offset && W.Offset < Range.second;
    });
    const bool Replaced = llvm::any_of(
        File.Replacements, [&](auto &R) { return R.Begin <= W.Offset && W.Offset < R.End; });
    if (Inactive || (W.IsMark && !Replaced))
      warn(placeOf(File, Name, W.Offset) + ": the mark '" + W.Name + "' is left unlowered, since " +
           (Inactive ? "no command takes its branch" : "no command compiles it"));
  });
}

void warnOfStrayIncludes(const SourceFile &File, StringRef From, StringRef To) {
  const StringRef Own = pathWithin(From, File.RealPath).value_or("");
  for (const SourceFile::Include &In : File.Includes) {
    const StringRef Directive = StringRef(File.Original).slice(In.Begin, In.End);
    const StringRef Name = Directive.substr(Directive.find_first_of("\"<")).substr(1).rtrim("\">");
    const std::string Found = resolvePath(Name, path::parent_path(File.RealPath));
    const std::string Place = placeOf(File, Own, In.Begin);
    SmallString<256> Inner(path::parent_path(Own));
    path::append(Inner, Name);
    path::remove_dots(Inner, /*remove_dot_dot=*/true);
    const bool Leaves = In.Beside && Inner.starts_with("../") && llvm::sys::fs::exists(Found);
    if ((path::is_absolute(Name) || (Leaves && resolvePath(Inner, To) == Found)) &&
        pathWithin(From, Found))
      warn(Place + ": in the mirror, '" + Name + "' still names the original file");
    else if (Leaves && !path::is_absolute(Name) && resolvePath(Inner, To) != Found)
      warn(Place + ": '" + Name + "' leaves the source root, so the mirror will not find '" +
           Found + "' by it");
  }
}

} // namespace astream
