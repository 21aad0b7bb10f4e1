#include "tool/Preprocessed.h"

#include "clang/Lex/Lexer.h"
#include "llvm/ADT/StringExtras.h"
#include "llvm/ADT/StringMap.h"

using namespace clang;

namespace astream {
namespace {

bool shapesOutput(const Flag &F) {
  const StringRef Name = F.Name;
  return F.isInput() || F.isAboutDependencies() ||
         llvm::is_contained({"-o",
                             "-x",
                             "-l",
                             "-c",
                             "-S",
                             "-E",
                             "-P",
                             "-C",
                             "-CC",
                             "-H",
                             "-dM",
                             "-dD",
                             "-fsyntax-only",
                             "-fdirectives-only",
                             "-frewrite-includes",
                             "-fpch-preprocess",
                             "-fuse-line-directives",
                             "-fminimize-whitespace",
                             "-emit-llvm",
                             "--precompile",
                             "--serialize-diagnostics",
                             "-MJ",
                             "--"},
                            Name) ||
         Name.ltrim('-').starts_with("save-temps") || Name.starts_with("-ftime-") ||
         (Name == "-Xclang" && F.Value == "-emit-pch");
}

/// Takes a string literal's text and its closing quote off `Rest`.
std::string takeName(StringRef &Rest) {
  std::string Name;
  while (!Rest.empty() && !Rest.consume_front("\"")) {
    unsigned Code = 0;
    const bool Escaped = Rest.consume_front("\\");
    const bool Octal = Escaped && !Rest.take_front(3).getAsInteger(8, Code);
    Name += Octal ? std::string(1, char(Code)) : Rest.take_front().str();
    Rest = Rest.substr(Octal ? 3 : 1);
  }
  return Name;
}

bool maySuspend(const Preprocessed::Lines &File) {
  return llvm::any_of(File, [](const auto &Line) {
    return llvm::any_of(Line.second, [](StringRef Word) {
      return Word == "co_await" || Word == "co_yield" || Word == "co_return";
    });
  });
}

class Reader {
public:
  explicit Reader(TokenKeys KeyOf) : KeyOf(KeyOf) {}

  /// A lexer is needed, since a raw string may hold what looks like a directive.
  Preprocessed run(const std::string &Whole, const std::string &Input) {
    enter(Input);
    const StringRef Text = Whole;
    const LangOptions Language = newestLanguage();
    Lexer Raw(SourceLocation(), Language, Text.begin(), Text.begin(), Text.end());
    size_t Counted = 0;
    Token T;
    for (Raw.LexFromRawLexer(T); T.isNot(tok::eof); Raw.LexFromRawLexer(T)) {
      const size_t End = Raw.getCurrentBufferOffset(), Begin = End - T.getLength();
      if (!Open.back().Key.empty())
        Line += Text.slice(std::exchange(Counted, Begin), Begin).count('\n');
      if (T.is(tok::hash) && T.isAtStartOfLine()) {
        Counted = std::min(Text.find('\n', End), Text.size());
        directive(Text.slice(End, Counted).ltrim());
        Raw.seek(Counted, /*IsAtStartOfLine=*/false);
      } else {
        keep(Text.slice(Begin, End));
        Depth += T.is(tok::l_brace) - T.is(tok::r_brace);
      }
    }
    while (!Open.empty())
      leave();
    return std::move(Result);
  }

private:
  struct OpenFile {
    std::string Name, Key;
    Preprocessed::Lines Tokens;
    bool InBraces;
    unsigned LastInclude = 0; // a line
  };

  /// What is included inside braces belongs to the includer's line too.
  void keep(StringRef Word) {
    for (auto File = Open.rbegin(); File != Open.rend(); ++File) {
      if (!File->Key.empty())
        File->Tokens[File == Open.rbegin() ? Line : File->LastInclude].push_back(Word.str());
      if (!File->InBraces)
        break;
    }
  }

  void enter(const std::string &Name) {
    const auto [Known, New] = Keys.try_emplace(Name);
    if (New && !StringRef(Name).starts_with("<")) {
      Result.Files.push_back(Name);
      Known->second = KeyOf(Name);
    }
    Open.push_back({Name, Known->second, {}, Depth > 0});
  }

  void leave() {
    OpenFile &File = Open.back();
    if (!File.Tokens.empty() && !maySuspend(Result.Tokens[File.Key]))
      Result.Tokens[File.Key] = std::move(File.Tokens);
    Open.pop_back();
  }

  void directive(StringRef Rest) {
    if (unsigned Number = 0; !Rest.consumeInteger(10, Number) && Rest.consume_front(" \"")) {
      const std::string Name = takeName(Rest);
      if (Rest.starts_with(" 1"))
        enter(Name);
      else if (Rest.starts_with(" 2") && Open.size() > 1)
        leave();
      Line = Number - 1;
    } else if (Rest.starts_with("include") || Rest.starts_with("import")) {
      Open.back().LastInclude = Line;
      Rest = Rest.substr(Rest.find_first_of("\"<"));
      const bool Quoted = Rest.starts_with("\"");
      Result.Requests.insert(
          {Open.back().Name, Rest.substr(1).split(Quoted ? '"' : '>').first.str(), Quoted});
    }
  }

  const TokenKeys KeyOf;
  Preprocessed Result;
  llvm::StringMap<std::string> Keys;
  std::vector<OpenFile> Open;
  unsigned Line = 1;
  int Depth = 0;
};

} // namespace

LangOptions newestLanguage() {
  LangOptions Language;
  Words Unused;
  LangOptions::setLangDefaults(Language, clang::Language::CXX, llvm::Triple(), Unused,
                               LangStandard::lang_gnucxx20);
  return Language;
}

Words preprocessingLine(const Command &Compile, const std::string &Input) {
  Command Own = Compile;
  const bool HasText = Compile.find("-include") != nullptr;
  llvm::erase_if(Own.Flags, [&](const Flag &F) {
    return shapesOutput(F) || (HasText && F.Name == "-include-pch");
  });
  Words Line = Own.line();
  Line.insert(Line.end(), {"-E", "-dI", "-w", "-xc++", Input});
  return Line;
}

Preprocessed readPreprocessed(const std::string &Text, const std::string &Input, TokenKeys KeyOf) {
  return Reader(KeyOf).run(Text, Input);
}

} // namespace astream
