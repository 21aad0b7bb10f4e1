#include "support/Directives.h"

#include "clang/Lex/Lexer.h"

using namespace clang;

namespace astream {
namespace {

bool isAnyOf(StringRef Word, std::initializer_list<StringRef> Words) {
  return llvm::is_contained(Words, Word);
}

/// Sets `Opening` and `Next`.
void linkGroups(std::vector<Directive> &All) {
  std::vector<int> Open; // the latest directive of each unfinished group
  for (int I = 0; I < int(All.size()); ++I) {
    Directive &D = All[I];
    if (D.Name.starts_with("if")) {
      D.Opening = I;
      Open.push_back(I);
    } else if ((D.Name.starts_with("el") || D.Name == "endif") && !Open.empty()) {
      All[Open.back()].Next = I;
      D.Opening = All[Open.back()].Opening;
      Open.back() = I;
      if (D.Name == "endif")
        Open.pop_back();
    }
  }
}

} // namespace

FileDirectives::FileDirectives(const SourceManager &SM, const LangOptions &Language, FileID File,
                               ArrayRef<SourceRange> Skipped)
    : Language(Language), Start(SM.getLocForStartOfFile(File)), Buffer(SM.getBufferData(File)),
      Treatments(Buffer.size() + 1) {
  std::vector<std::pair<unsigned, unsigned>> Inactive;
  for (SourceRange Range : Skipped)
    if (SM.getFileID(Range.getBegin()) == File)
      Inactive.emplace_back(SM.getFileOffset(Range.getBegin()), SM.getFileOffset(Range.getEnd()));

  std::vector<Directive> All = scan();
  linkGroups(All);
  for (int I = 0; I < int(All.size());) {
    Directive D = All[I];
    auto Range = llvm::partition_point(Inactive, [&](auto R) { return R.first <= D.Begin; });
    D.Inactive =
        D.Next >= 0 && Range != Inactive.begin() && std::prev(Range)->second > All[D.Next].Begin;
    if (D.Inactive)
      D.End = All[D.Next].Begin;
    I = D.Inactive ? D.Next : I + 1;
    Directives.push_back(D);
  }
  linkGroups(Directives);
}

std::vector<Directive> FileDirectives::scan() const {
  std::vector<Directive> All;
  Lexer Raw(Start, Language, Buffer.begin(), Buffer.begin(), Buffer.end());
  auto OffsetOf = [&](const Token &T) {
    return unsigned(T.getLocation().getRawEncoding() - Start.getRawEncoding());
  };
  Token T;
  for (Raw.LexFromRawLexer(T); T.isNot(tok::eof); Raw.LexFromRawLexer(T)) {
    if (T.isNot(tok::hash) || !T.isAtStartOfLine())
      continue;
    Directive D;
    D.Begin = OffsetOf(T);
    Raw.setParsingPreprocessorDirective(true);
    Raw.LexFromRawLexer(T);
    D.Name = T.is(tok::raw_identifier) ? T.getRawIdentifier() : "line";
    while (!T.isOneOf(tok::eod, tok::eof))
      Raw.LexFromRawLexer(T);
    D.LineEnd = D.End = OffsetOf(T);
    All.push_back(D);
  }
  return All;
}

MutableArrayRef<Directive> FileDirectives::within(unsigned Begin, unsigned End) {
  auto First = llvm::partition_point(Directives, [&](auto &D) { return D.End <= Begin; });
  auto Last = std::partition_point(First, Directives.end(), [&](auto &D) { return D.Begin < End; });
  return MutableArrayRef<Directive>(Directives).slice(First - Directives.begin(), Last - First);
}

MutableArrayRef<MacroDirective> FileDirectives::fromMacroAt(unsigned Begin) {
  const auto First = llvm::partition_point(FromMacros, [&](auto &D) { return D.Begin < Begin; });
  return MutableArrayRef<MacroDirective>(FromMacros)
      .drop_front(First - FromMacros.begin())
      .take_while([&](auto &D) { return D.Begin == Begin; });
}

void FileDirectives::treat(unsigned Begin, unsigned End, unsigned Flags) {
  for (unsigned I = Begin; I < End; ++I)
    if (!(Treatments[I] & Settled))
      Treatments[I] |= Flags;
}

bool FileDirectives::canSwitchOff(const Directive &Opening) const {
  const Directive *Last = &Opening;
  while (Last->Next >= 0)
    Last = &Directives[Last->Next];
  return std::all_of(&Treatments[Opening.Begin], &Treatments[Last->End], [](unsigned Flags) {
    return Flags & (BetweenStatements | InsideCopiedStatement);
  });
}

bool FileDirectives::canSwitchOn(const Directive &Branch) const {
  const unsigned Flags = Treatments[Branch.Begin];
  const bool Alone = !(Flags & InsideCopiedStatement); // it must be whole statements
  const std::string Source = Buffer.slice(Branch.LineEnd, Branch.End).str();
  Lexer Raw(Start, Language, Source.data(), Source.data(), Source.data() + Source.size());

  int Depth = 0;
  bool InStatement = false, InDirective = false, AfterName = false, Empty = true;
  Token T;
  for (Raw.LexFromRawLexer(T); T.isNot(tok::eof); Raw.LexFromRawLexer(T)) {
    if (T.isAtStartOfLine())
      InDirective = T.is(tok::hash);
    if (InDirective)
      continue;
    const StringRef Word = T.is(tok::raw_identifier) ? T.getRawIdentifier() : "";
    if (isAnyOf(Word, {"co_await", "co_yield", "co_return", "defer", "await_using", "decltype"}))
      return false;
    if ((Flags & JumpsRewritten) && isAnyOf(Word, {"break", "continue", "goto"}))
      return false;
    if (Alone && Empty && isAnyOf(Word, {"else", "catch"}))
      return false;
    // Two names in a row declare a variable, which would have to be hoisted.
    const bool Name = !Word.empty() && !isAnyOf(Word, {"if", "else", "do", "case", "goto", "throw",
                                                       "new", "delete", "using", "namespace"});
    if (Alone && Depth == 0 && Name && AfterName)
      return false;
    AfterName = Name;
    Depth += T.isOneOf(tok::l_paren, tok::l_brace) - T.isOneOf(tok::r_paren, tok::r_brace);
    if (Alone && Depth < 0)
      return false;
    InStatement = !T.isOneOf(tok::semi, tok::r_brace);
    Empty = false;
  }
  return !Alone || (Depth == 0 && !InStatement);
}

} // namespace astream
