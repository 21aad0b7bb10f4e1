#include "support/Edits.h"

#include "llvm/ADT/Sequence.h"

using namespace clang;

namespace astream {

void Edits::enterFileOf(unsigned Token) {
  const SourceManager &SM = Tokens.sources();
  Home = SM.getFileID(SM.getExpansionLoc(Tokens.location(Token)));
  LastUnit = {};
  const auto [File, New] =
      Files.try_emplace(Home, SM, Tokens.preprocessor().getLangOpts(), Home, Skipped);
  if (New)
    findMacroDirectives(File->second);
}

void Edits::findMacroDirectives(FileDirectives &File) {
  for (const Effect &E : Effects) {
    bool Included = false;
    const std::optional<unsigned> Offset = offsetOf(E.Where, Included);
    if (!Offset)
      continue;
    auto Holds = [&](const Unit &U) {
      return U.Expanded && U.Begin <= *Offset && *Offset < U.End + U.Included;
    };
    // A macro that gives no token is copied along with the comments around it.
    const Unit Macro = unitOf(E.Token > 0 && Holds(unitOf(E.Token - 1)) ? E.Token - 1 : E.Token);
    if (!Holds(Macro))
      continue;
    if (!E.Counter) {
      File.FromMacros.push_back({Macro.Begin, E.Token, "#pragma " + E.Pragma});
      continue;
    }
    // A name needs only to be unique, but a number has to be right.
    const std::string Value = std::to_string(*E.Counter);
    const bool Number =
        llvm::any_of(llvm::seq_inclusive(Macro.Range.First, Macro.Range.Last), [&](unsigned I) {
          return Tokens.is(I, tok::numeric_constant) && isMadeUp(Tokens.sources(), Tokens[I]) &&
                 Tokens.preprocessor().getSpelling(Tokens[I]) == Value;
        });
    File.FromMacros.push_back(
        {Macro.Begin, E.Token,
         Number ? "#if __COUNTER__ != " + Value +
                      "\n#error \"astream: __COUNTER__ had another value when the file was "
                      "rewritten\"\n#endif"
                : "#if __COUNTER__\n#endif",
         /*Counts=*/true});
  }
}

std::optional<unsigned> Edits::offsetOf(SourceLocation Written, bool &Included) const {
  auto [File, Offset] = Tokens.sources().getDecomposedLoc(Written);
  for (; File != Home && File.isValid(); Included = true)
    std::tie(File, Offset) = Tokens.sources().getDecomposedIncludedLoc(File);
  return File.isValid() ? std::optional(Offset) : std::nullopt;
}

Edits::Unit Edits::placeOf(unsigned Token) const {
  const SourceManager &SM = Tokens.sources();
  const SourceLocation Location = Tokens.location(Token);
  const CharSourceRange Written = SM.getExpansionRange(Location);
  Unit U;
  U.Range = {Token, Token};
  U.Begin = U.End = offsetOf(Written.getBegin(), U.Included).value_or(0);
  U.Expanded = Location.isMacroID() || U.Included;
  if (!U.Expanded)
    U.End += Tokens[Token].getLength();
  else if (!U.Included)
    U.End = SM.getFileOffset(Written.getEnd()) +
            Lexer::MeasureTokenLength(Written.getEnd(), SM, Tokens.preprocessor().getLangOpts());
  return U;
}

Edits::Unit Edits::unitOf(unsigned Token) {
  if (LastUnit.Range.contains(Token))
    return LastUnit;
  Unit U = placeOf(Token);
  if (!U.Expanded)
    return U;
  auto Joins = [&](unsigned Other) {
    const Unit Part = placeOf(Other);
    const bool Same = Part.Expanded && Part.Begin == U.Begin && Part.Included == U.Included;
    if (Same)
      U.End = std::max(U.End, Part.End);
    return Same;
  };
  while (U.Range.First > 0 && Joins(U.Range.First - 1))
    --U.Range.First;
  while (U.Range.Last + 2 < Tokens.size() && Joins(U.Range.Last + 1))
    ++U.Range.Last;
  return LastUnit = U;
}

void Edits::replace(TokenRange Range, Text With) {
  if (Range.empty())
    llvm::report_fatal_error("astream: an edit has no tokens; please report this");
  undo(Range);
  push(Range, std::move(With));
}

void Edits::push(TokenRange Range, Text With) {
  Replacements[Range.First].push_back({Range.Last, std::move(With)});
}

void Edits::pop(TokenRange Range) {
  const auto Found = Replacements.find(Range.First);
  Found->second.pop_back();
  if (Found->second.empty())
    Replacements.erase(Found);
}

void Edits::undo(TokenRange Range) {
  auto Found = Replacements.find(Range.First);
  if (Found == Replacements.end())
    return;
  llvm::erase_if(Found->second, [&](const Edit &E) { return E.Last == Range.Last; });
  if (Found->second.empty())
    Replacements.erase(Found);
}

void Edits::insertBefore(unsigned Token, const Text &What) {
  const Edit *Earlier = editAt(Token, Token);
  replace({Token, Token}, What + (Earlier ? Earlier->With : spell(Token)));
}

const Edits::Edit *Edits::editAt(unsigned First, unsigned Limit) const {
  const Edit *Longest = nullptr;
  if (auto Found = Replacements.find(First); Found != Replacements.end())
    for (const Edit &E : Found->second)
      if (E.Last <= Limit && (!Longest || E.Last >= Longest->Last))
        Longest = &E;
  return Longest;
}

bool Edits::isEdited(TokenRange Range) const {
  auto Found = Replacements.lower_bound(Range.First);
  return Found != Replacements.end() && Found->first <= Range.Last;
}

Text Edits::markAt(unsigned Offset) const {
  return lineMark(Tokens.sources().getComposedLoc(Home, Offset));
}

Text Edits::mark(unsigned Token) {
  const Unit Place = placeOf(Token);
  return lineMark(Tokens.sources().getComposedLoc(Home, Place.Begin), Place.Expanded ? Token : 0);
}

Text Edits::between(unsigned Begin, unsigned End) {
  FileDirectives &File = directivesOf(Home);
  Text Out;
  for (const Directive &D : File.within(Begin, End)) {
    Out += quoteSource(File.text().slice(Begin, D.Begin));
    Begin = D.End;
    Out += markAt(D.End);
  }
  return Out + quoteSource(File.text().slice(Begin, End));
}

Text Edits::separator(unsigned Token, bool BesideChange) {
  const Unit Before = unitOf(Token - 1);
  if (Before.Range.contains(Token)) {
    const bool Space = Tokens[Token].hasLeadingSpace() || Tokens[Token].isAtStartOfLine() ||
                       BesideChange ||
                       Joining.AvoidConcat(Tokens[Token - 2], Tokens[Token - 1], Tokens[Token]);
    const bool AfterEffect = llvm::any_of(directivesOf(Home).fromMacroAt(Before.Begin),
                                          [&](auto &D) { return D.Token == Token; });
    return AfterEffect ? " " + mark(Token) : Space ? " " : "";
  }
  const Unit After = unitOf(Token);
  Text Gap = between(Before.End, After.Begin);
  if (Before.Expanded || BesideChange)
    Gap.insert(0, markAt(Before.End));
  if (After.Expanded && !directivesOf(Home).fromMacroAt(After.Begin).empty())
    Gap += mark(Token);
  const bool MayFuse = (Before.Expanded && isEdited(Before.Range)) ||
                       (After.Expanded && isEdited(After.Range)) ||
                       (BesideChange && Tokens[Token - 1].getIdentifierInfo() &&
                        !Tokens.is(Token - 1, tok::identifier));
  return Before.End == After.Begin && MayFuse ? Gap + " " : Gap;
}

Text Edits::spell(unsigned Index) {
  Preprocessor &PP = Tokens.preprocessor();
  const Token &T = Tokens[Index];
  const bool Pasted = T.is(tok::identifier) && isMadeUp(Tokens.sources(), T); // it may be renamed
  Text Spelling = Pasted ? Tokens.word(Index).str() : quoteSource(PP.getSpelling(T));
  if (!T.isExpandDisabled())
    return Spelling;

  // A macro's own name in its expansion must not be expanded when the output is compiled.
  const SourceLocation Where = Tokens.sources().getExpansionLoc(T.getLocation());
  const MacroInfo *Macro = PP.getMacroDefinitionAtLoc(T.getIdentifierInfo(), Where).getMacroInfo();
  if (!Macro || (Macro->isObjectLike() && Macro->getNumTokens() == 1 &&
                 Macro->getReplacementToken(0).getIdentifierInfo() == T.getIdentifierInfo()))
    return Spelling;
  return unexpanded(Spelling, mark(Index));
}

bool Edits::copiesMacro(const Unit &Macro, TokenRange Range, bool Once) {
  const MutableArrayRef<MacroDirective> Own = directivesOf(Home).fromMacroAt(Macro.Begin);
  if (Macro.Included || !Range.contains(Macro.Range) || isEdited(Macro.Range) ||
      (!Once && llvm::any_of(Own, [](auto &D) { return D.Counts; })))
    return false;
  for (MacroDirective &D : Own)
    D.Dropped = true;
  return true;
}

Text Edits::render(TokenRange Range, bool Once) {
  if (Range.empty())
    return "";
  FileDirectives &File = directivesOf(Home);
  Text Out = mark(Range.First);
  bool AfterEdit = false;
  for (unsigned I = Range.First; I <= Range.Last;) {
    const Edit *E = editAt(I, Range.Last);
    if (I > Range.First)
      Out += separator(I, E || AfterEdit);
    AfterEdit = E;
    if (E) {
      Out += E->With;
      I = E->Last + 1;
      continue;
    }
    const Unit U = unitOf(I);
    if (U.Expanded)
      for (Directive &Inside : File.within(U.Begin, U.End + U.Included))
        Inside.Dropped = true;
    if (!U.Expanded || (U.Range.First == I && copiesMacro(U, Range, Once))) {
      Out += quoteSource(File.text().slice(U.Begin, U.End));
      I = U.Range.Last + 1;
    } else {
      Out += spell(I++);
    }
  }
  return Out;
}

Text Edits::gapBefore(unsigned Token) {
  directivesOf(Home).treat(unitOf(Token - 1).End, placeOf(Token).Begin,
                           FileDirectives::BetweenStatements);
  return commentsBefore(Token);
}

Text Edits::commentsBefore(unsigned Token) {
  const Unit Before = unitOf(Token - 1);
  if (Before.Range.contains(Token))
    return "";
  const FileDirectives &File = directivesOf(Home);
  const unsigned End = placeOf(Token).Begin;
  const StringRef Gap = File.text().slice(Before.End, End);
  if (Gap.trim().empty())
    return "";
  const unsigned Begin = End - Gap.ltrim().size();
  return markAt(Begin) + between(Begin, Begin + Gap.trim().size());
}

Text Edits::copyStatement(TokenRange Range) {
  directivesOf(Home).treat(placeOf(Range.First).Begin, placeOf(Range.Last).End,
                           FileDirectives::InsideCopiedStatement);
  return render(Range, /*Once=*/true);
}

bool Edits::hasDirectivesIn(TokenRange Range) {
  FileDirectives &File = directivesOf(Home);
  const unsigned Begin = placeOf(Range.First).Begin, End = placeOf(Range.Last).End;
  return !File.within(Begin, End).empty() ||
         llvm::any_of(File.FromMacros,
                      [&](const MacroDirective &D) { return Begin <= D.Begin && D.Begin < End; });
}

void Edits::dropLoopPragmasBefore(unsigned Token) {
  FileDirectives &File = directivesOf(Home);
  auto IsAboutLoop = [](StringRef Line) {
    return Line.contains("unroll") || Line.contains(" loop") || Line.contains("ivdep");
  };
  for (Directive &D : File.within(placeOf(Token - 1).End, placeOf(Token).Begin))
    D.Dropped |= D.Name == "pragma" && IsAboutLoop(File.text().slice(D.Begin, D.LineEnd));
  for (MacroDirective &D : File.fromMacroAt(placeOf(Token).Begin))
    D.Dropped |= D.Token == Token && IsAboutLoop(D.Lines);
}

void Edits::settleFunction(TokenRange Body, bool JumpsRewritten) {
  directivesOf(Home).treat(placeOf(Body.First).Begin, placeOf(Body.Last).End,
                           FileDirectives::Settled |
                               (JumpsRewritten ? FileDirectives::JumpsRewritten : 0));
}

std::vector<Edits::Region> Edits::regions() {
  std::vector<Region> All;
  for (auto Next = Replacements.begin(); Next != Replacements.end();) {
    enterFileOf(Next->first);
    TokenRange Range = unitOf(Next->first).Range;
    for (; Next != Replacements.end() && Next->first <= Range.Last; ++Next)
      Range.Last = std::max(Range.Last, unitOf(editAt(Next->first, ~0U)->Last).Range.Last);
    const Unit First = unitOf(Range.First), Last = unitOf(Range.Last);
    const Text With = render(Range, /*Once=*/true);
    // A mark that is taken out takes the space after it along.
    const StringRef Source = directivesOf(Home).text();
    const bool Apart = First.Begin == 0 || isWhitespace(Source[First.Begin - 1]);
    const unsigned End = Last.End + (Apart && withoutMarks(With).empty() &&
                                     Source.substr(Last.End).starts_with(" "));
    All.push_back({Home, First.Begin, End, With + markAt(End)});
  }
  return All;
}

} // namespace astream
