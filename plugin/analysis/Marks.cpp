#include "analysis/Marks.h"

#include "clang/AST/Attr.h"

using namespace clang;

namespace astream {
namespace {

struct MarkInfo {
  StringRef Name, Place;
};

constexpr MarkInfo Known[] = {
    {"async_iterator", "a function or a lambda"},
    {"async", "a function or a lambda"},
    {"iterator", "a function or a lambda"},
    {"defer", "a block that stands directly in another block of a marked function, such as an "
              "[[async]] coroutine"},
    {"await_using",
     "an ordinary local variable of a marked function, such as an [[async]] coroutine"},
    {"enumerator_cancellation", "a parameter of an [[async_iterator]]"},
    {"runtime_async", "an [[async]] function or an [[async_iterator]]"},
};

} // namespace

StringRef nameOf(MarkKind Kind) { return Known[int(Kind)].Name; }
StringRef placeOf(MarkKind Kind) { return Known[int(Kind)].Place; }

std::optional<MarkKind> markNamed(StringRef Name) {
  for (const MarkInfo &Info : Known)
    if (Info.Name == Name)
      return MarkKind(&Info - Known);
  return std::nullopt;
}

Marks::Marks(const TokenTable &Tokens) : Tokens(Tokens) {
  for (unsigned I = 0; I < Tokens.size(); ++I)
    if (Tokens.is(I, tok::l_square) && Tokens.is(I + 1, tok::l_square) &&
        !Tokens.is(I + 2, tok::kw_using))
      readList({I, Tokens.closing(I)});
}

void Marks::readList(TokenRange List) {
  const TokenRange Entries = List.inner().inner();
  SmallVector<Mark *, 2> Own;
  bool Others = false;
  for (unsigned First = Entries.First; First <= Entries.Last;) {
    const TokenRange Entry{First, Tokens.find(tok::comma, {First, Entries.Last}) - 1};
    First = Entry.Last + 2;
    const std::optional<MarkKind> Kind = markNamed(Tokens.word(Entry.First));
    if (!Kind || Tokens.is(Entry.First + 1, tok::coloncolon)) {
      Others = true;
      continue;
    }
    Mark Found{*Kind, Entry.First, Entry};
    if (Entry.First != Entry.Last) {
      const bool Switch = Entry.Last == Entry.First + 3 &&
                          Tokens[Entry.First + 2].isOneOf(tok::kw_true, tok::kw_false);
      if (*Kind != MarkKind::RuntimeAsync || !Switch) {
        Found.Removal = {Entry.First, Entry.First}; // the parser reports the arguments
        Others = true;
      }
      Found.Value = !Tokens.is(Entry.First + 2, tok::kw_false);
    }
    Own.push_back(&ByName.emplace(Found.Name, Found).first->second);
  }
  if (!Others)
    for (Mark *M : Own)
      M->Removal = List;
}

SmallVector<Mark *, 2> Marks::on(const Decl &D) {
  SmallVector<Mark *, 2> Found;
  for (const auto *Note : D.specific_attrs<AnnotateAttr>())
    if (Note->getAnnotation().starts_with(MarkAnnotation) && !Note->isInherited())
      if (auto Entry = ByName.find(Tokens.indexOf(Note->getLocation())); Entry != ByName.end())
        Found.push_back(&Entry->second);
  return Found;
}

Mark *Marks::on(const Decl &D, MarkKind Kind) {
  for (Mark *M : on(D))
    if (M->Kind == Kind)
      return M;
  return nullptr;
}

Mark *Marks::deferBefore(unsigned Brace) {
  auto Entry = ByName.find(Brace - 3);
  if (Entry == ByName.end() || Entry->second.Kind != MarkKind::Defer ||
      Entry->second.Removal.Last != Brace - 1)
    return nullptr;
  return &Entry->second;
}

} // namespace astream
