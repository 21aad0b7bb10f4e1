#include "tool/Lowerings.h"

#include "tool/Output.h"

#include "llvm/ADT/StringExtras.h"

namespace astream {
namespace {

using Ranges = std::vector<std::pair<unsigned, unsigned>>;

bool isInactive(const SourceFile &File, const Replacement &R) {
  return llvm::any_of(File.Inactive,
                      [&](auto &Range) { return Range.first <= R.Begin && R.End <= Range.second; });
}

std::optional<size_t> placeIn(const SourceFile &File, const Replacement &R) {
  for (const auto &[Place, Own] : llvm::enumerate(File.Replacements))
    if (Own.Begin == R.Begin && Own.End == R.End)
      return Place;
  return std::nullopt;
}

Ranges intersection(const Ranges &Left, const Ranges &Right) {
  Ranges Both;
  for (const auto &L : Left)
    for (const auto &R : Right)
      if (std::max(L.first, R.first) < std::min(L.second, R.second))
        Both.emplace_back(std::max(L.first, R.first), std::min(L.second, R.second));
  llvm::sort(Both);
  Both.erase(std::unique(Both.begin(), Both.end()), Both.end());
  return Both;
}

size_t lineOf(const SourceFile &File, unsigned Offset) {
  return llvm::StringRef(File.Original).take_front(Offset).count('\n') + 1;
}

void dispute(Lowerings::Entry &E, const Replacement &R, const std::string &One,
             const std::string &Other) {
  fail(E.File.Path + ":" + llvm::Twine(lineOf(E.File, R.Begin)) +
       ": two configurations disagree: this is lowered one way for '" + One +
       "' and another for '" + Other + "'");
  E.Disputed = true;
}

/// Whether a stretch can be put under #if, and its lines be numbered again.
bool standsAlone(const SourceFile &File, const Replacement &R) {
  int Depth = 0;
  for (llvm::StringRef Line : split(llvm::StringRef(File.Original).slice(R.Begin, R.End), '\n')) {
    Line = Line.ltrim();
    if (!Line.consume_front("#"))
      continue;
    Line = Line.ltrim();
    if (Depth == 0 && (Line.starts_with("el") || Line.starts_with("endif")))
      return false;
    Depth += Line.starts_with("if") - Line.starts_with("endif");
  }
  return Depth == 0 && !llvm::StringRef(File.Original).contains("#line");
}

void combineVersions(Lowerings::Entry &E, Replacement &R,
                     llvm::ArrayRef<Lowerings::Version> Versions, const Options &Settings) {
  if (!standsAlone(E.File, R))
    return dispute(E, R, Versions[0].Readers[0]->Source, Versions[1].Readers[0]->Source);
  std::vector<const Configuration *> All;
  for (const Lowerings::Version &V : Versions)
    llvm::append_range(All, V.Readers);
  auto LineAt = [&](unsigned Offset) {
    return Settings.LineDirectives ? "#line " + std::to_string(lineOf(E.File, Offset)) + "\n" : "";
  };

  std::map<std::string, std::pair<const Lowerings::Version *, const Configuration *>> Taken;
  std::string Text;
  for (const Lowerings::Version &V : Versions) {
    Words Conditions;
    for (const Configuration *Reader : V.Readers) {
      const auto [Known, New] = Taken.try_emplace(conditionFor(*Reader, All), &V, Reader);
      if (Known->second.first != &V)
        return dispute(E, R, Known->second.second->Source, Reader->Source);
      if (New)
        Conditions.push_back("(" + Known->first + ")");
    }
    Text += (Text.empty() ? "\n#if " : "\n#elif ") + llvm::join(Conditions, " || ") + "\n" +
            LineAt(R.Begin) + V.With;
  }
  R.With = Text +
           "\n#else\n#error \"astream: no command had these macros when the file was rewritten\"\n"
           "#endif\n" +
           LineAt(R.End);
}

} // namespace

void Lowerings::add(const SourceFile &File, const Configuration &Reader) {
  const auto [Known, New] = Entries.try_emplace(File.RealPath);
  Entry &E = Known->second;
  if (New) {
    E = {File, {}, Reader.Source};
    E.Versions.resize(File.Replacements.size());
  }
  if (E.Disputed)
    return;

  for (const auto &[R, Versions] : llvm::zip(E.File.Replacements, E.Versions))
    if (!placeIn(File, R) && !isInactive(File, R))
      return dispute(E, R, Versions[0].Readers[0]->Source, Reader.Source);
  for (const Replacement &R : File.Replacements) {
    if (!placeIn(E.File, R)) {
      if (!isInactive(E.File, R))
        return dispute(E, R, E.FirstReader, Reader.Source);
      E.File.Replacements.push_back(R);
      E.Versions.emplace_back();
    }
    std::vector<Version> &Versions = E.Versions[placeIn(E.File, R).value_or(0)];
    const auto Same = llvm::find_if(Versions, [&](const Version &V) { return V.With == R.With; });
    if (Same == Versions.end())
      Versions.push_back({R.With, {&Reader}});
    else
      Same->Readers.push_back(&Reader);
  }
  E.File.Inactive = intersection(E.File.Inactive, File.Inactive);
}

void Lowerings::combine(const Options &Settings) {
  for (auto &[Path, E] : Entries)
    for (const auto &[R, Versions] : llvm::zip(E.File.Replacements, E.Versions))
      if (Versions.size() > 1 && !E.Disputed)
        combineVersions(E, R, Versions, Settings);
}

} // namespace astream
