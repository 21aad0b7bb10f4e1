#include "tool/Lowerings.h"

#include "tool/Output.h"

namespace astream {
namespace {

using Ranges = std::vector<std::pair<unsigned, unsigned>>;

bool isInactive(const SourceFile &File, const Replacement &R) {
  return llvm::any_of(File.Inactive,
                      [&](auto &Range) { return Range.first <= R.Begin && R.End <= Range.second; });
}

bool has(const SourceFile &File, const Replacement &R) {
  return llvm::any_of(File.Replacements, [&](const Replacement &Own) {
    return Own.Begin == R.Begin && Own.End == R.End && Own.With == R.With;
  });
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

} // namespace

void Lowerings::add(const SourceFile &File, const std::string &Reader) {
  const auto [Known, New] = Entries.try_emplace(File.RealPath);
  Entry &E = Known->second;
  if (New)
    E = {File, std::vector(File.Replacements.size(), Reader), Reader};
  if (New || E.Disputed)
    return;

  auto Dispute = [&](const Replacement &R, const std::string &Other) {
    const size_t Line = llvm::StringRef(File.Original).take_front(R.Begin).count('\n') + 1;
    fail(File.Path + ":" + llvm::Twine(Line) + ": two configurations disagree: this is lowered " +
         "one way for '" + Other + "' and another for '" + Reader + "'");
    E.Disputed = true;
  };
  for (const auto &[R, Other] : llvm::zip(E.File.Replacements, E.Readers))
    if (!has(File, R) && !isInactive(File, R))
      return Dispute(R, Other);
  for (const Replacement &R : File.Replacements) {
    if (has(E.File, R))
      continue;
    if (!isInactive(E.File, R))
      return Dispute(R, E.FirstReader);
    E.File.Replacements.push_back(R);
    E.Readers.push_back(Reader);
  }
  E.File.Inactive = intersection(E.File.Inactive, File.Inactive);
}

} // namespace astream
