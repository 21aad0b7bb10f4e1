#include "frontend/MarkSearch.h"

#include "analysis/Marks.h"

#include "clang/Lex/HeaderSearchOptions.h"
#include "clang/Lex/Lexer.h"
#include "clang/Lex/PreprocessorOptions.h"
#include "clang/Serialization/ASTReader.h"
#include "llvm/Support/Path.h"

using namespace clang;

namespace astream {
namespace {

bool mayHoldMark(StringRef Text) {
  for (size_t Open = Text.find("[["); Open != StringRef::npos; Open = Text.find("[[", Open + 2)) {
    const StringRef List = Text.slice(Open, Text.find("]]", Open));
    for (int Kind = 0; Kind <= int(MarkKind::RuntimeAsync); ++Kind)
      if (List.contains(nameOf(MarkKind(Kind))))
        return true;
  }
  return false;
}

/// Whether user code names an inline type, which only a marked function may do.
bool namesInlineType(StringRef Text) {
  return (Text.contains("inline_task<") || Text.contains("inline_enumerable<")) &&
         !Text.contains("namespace astream") && !Text.contains("astream::detail::v");
}

/// Whether macros could make a word part of a marked function.
bool isSuspect(StringRef Word, StringRef Text) {
  if (Word == nameOf(MarkKind::Iterator)) // too common to count by itself
    return Text.contains("generator") || Text.contains("[[iterator");
  return markNamed(Word) ||
         llvm::is_contained(
             {"co_await", "co_yield", "co_return", "inline_task", "inline_enumerable"}, Word);
}

/// The driver passes its own folders as it does those of -isystem, but after them, and starts with
/// the standard library's or the compiler's.
std::vector<StringRef> usersFolders(const HeaderSearchOptions &Options) {
  std::vector<StringRef> Folders;
  bool Toolchain = false;
  for (const HeaderSearchOptions::Entry &E : Options.UserEntries) {
    const StringRef Path = E.Path;
    const bool System = E.Group == frontend::System || E.Group == frontend::ExternCSystem;
    Toolchain |=
        System && (Path.contains("/include/c++/") || Path == Options.ResourceDir + "/include");
    if (!System || !Toolchain)
      Folders.push_back(Path);
  }
  return Folders;
}

class Search {
public:
  explicit Search(CompilerInstance &Compiler)
      : Compiler(Compiler), Files(Compiler.getFileManager().getVirtualFileSystem()),
        Folders(usersFolders(Compiler.getHeaderSearchOpts())) {}

  bool inText(StringRef Text, StringRef Folder) {
    if (holdsMark(Text, Compiler.getLangOpts()) || namesInlineType(Text))
      return true;
    for (size_t At = Text.find("include"); At != StringRef::npos;
         At = Text.find("include", At + 1)) {
      StringRef Rest = Text.substr(At).drop_front(strlen("include")).ltrim(" \t");
      const bool Quoted = Rest.consume_front("\"");
      if (Text.take_front(At).rtrim(" \t").ends_with("#") && (Quoted || Rest.consume_front("<")) &&
          inHeader(Rest.take_front(Rest.find_first_of("\">\n")), Quoted ? Folder : StringRef()))
        return true;
    }
    return false;
  }

  /// `Beside` is the includer's folder, if that is searched.
  bool inHeader(StringRef Name, StringRef Beside) {
    // Its macros hold marks, and it may be installed in one of the toolchain's folders.
    if (Name == "astream/gtest.hpp")
      return true;
    if (llvm::sys::path::is_absolute(Name))
      return inFile("", Name);
    return (!Beside.empty() && inFile(Beside, Name)) ||
           llvm::any_of(Folders, [&](StringRef Folder) { return inFile(Folder, Name); });
  }

  static StringRef folderOf(StringRef Path) {
    return llvm::sys::path::has_parent_path(Path) ? llvm::sys::path::parent_path(Path) : ".";
  }

private:
  bool inFile(StringRef Folder, StringRef Name) {
    SmallString<256> Path(Folder);
    llvm::sys::path::append(Path, Name);
    if (!Tried.insert(Path).second)
      return false;
    const auto Status = Files.status(Path);
    if (!Status || !Status->isRegularFile() || !Read.insert(Status->getUniqueID()).second)
      return false;
    const auto Buffer = Files.getBufferForFile(Path);
    return Buffer && inText((*Buffer)->getBuffer(), folderOf(Path));
  }

  CompilerInstance &Compiler;
  llvm::vfs::FileSystem &Files;
  std::vector<StringRef> Folders;
  llvm::StringSet<> Tried;
  llvm::DenseSet<llvm::sys::fs::UniqueID> Read;
};

} // namespace

bool holdsMark(StringRef Text, const LangOptions &Language) {
  if (!mayHoldMark(Text))
    return false;
  const std::string Terminated = Text.str();
  Lexer Raw(SourceLocation(), Language, Terminated.data(), Terminated.data(),
            Terminated.data() + Terminated.size());
  bool InList = false;
  Token Previous, T;
  Previous.startToken();
  for (Raw.LexFromRawLexer(T); T.isNot(tok::eof); Previous = T, Raw.LexFromRawLexer(T)) {
    if (T.isOneOf(tok::l_square, tok::r_square) && Previous.is(T.getKind()))
      InList = T.is(tok::l_square);
    else if (InList && T.is(tok::raw_identifier) && markNamed(T.getRawIdentifier()))
      return true;
  }
  return false;
}

bool reachesMark(CompilerInstance &Compiler) {
  const SourceManager &SM = Compiler.getSourceManager();
  const PreprocessorOptions &Preprocessing = Compiler.getPreprocessorOpts();
  const OptionalFileEntryRef Main = SM.getFileEntryRefForID(SM.getMainFileID());
  Search Found(Compiler);
  if (Found.inText(SM.getBufferData(SM.getMainFileID()),
                   Main ? Search::folderOf(Main->getName()) : "."))
    return true;
  return marksPrecedeInput(Compiler) || llvm::any_of(Preprocessing.Includes, [&](StringRef Name) {
           return Found.inHeader(Name, ".");
         });
}

bool marksPrecedeInput(CompilerInstance &Compiler) {
  const PreprocessorOptions &Preprocessing = Compiler.getPreprocessorOpts();
  for (const auto &[Definition, Undefined] : Preprocessing.Macros)
    if (holdsMark(Definition, Compiler.getLangOpts()) || namesInlineType(Definition))
      return true;
  return !Preprocessing.ImplicitPCHInclude.empty() &&
         Search(Compiler).inHeader(ASTReader::getOriginalSourceFile(
                                       Preprocessing.ImplicitPCHInclude, Compiler.getFileManager(),
                                       Compiler.getPCHContainerReader(), Compiler.getDiagnostics()),
                                   ".");
}

std::optional<unsigned> settledLength(StringRef Path, StringRef Text, bool System,
                                      const LangOptions &Language) {
  const bool Library = System || (Path.contains("astream/") && Text.contains("namespace astream"));
  bool Suspect = holdsMark(Text, Language) || namesInlineType(Text);
  if (Library && !Suspect)
    return std::nullopt;

  Lexer Raw(SourceLocation(), Language, Text.begin(), Text.begin(), Text.end());
  unsigned Length = 0;
  bool Leading = true, InDirective = false, InInclude = false;
  Token Previous, T;
  Previous.startToken();
  for (Raw.LexFromRawLexer(T); T.isNot(tok::eof) && (Leading || !Suspect);
       Previous = T, Raw.LexFromRawLexer(T)) {
    const StringRef Word = T.is(tok::raw_identifier) ? T.getRawIdentifier() : "";
    if (T.is(tok::eod)) {
      if (Leading && InInclude)
        Length = Raw.getCurrentBufferOffset();
      InDirective = InInclude = false;
    } else if (T.is(tok::hash) && T.isAtStartOfLine()) {
      Raw.setParsingPreprocessorDirective(InDirective = true);
    } else if (Word == "include" && Previous.is(tok::hash) && Previous.isAtStartOfLine()) {
      InInclude = true;
    } else if (!InInclude && isSuspect(Word, Text)) {
      Suspect = true;
      Leading = false;
    }
    Leading &= InDirective || T.is(tok::eod);
  }
  return Suspect ? std::optional(Length) : std::nullopt;
}

} // namespace astream
