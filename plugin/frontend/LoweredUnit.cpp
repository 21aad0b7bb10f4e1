#include "frontend/LoweredUnit.h"

namespace astream {

std::string applyReplacements(llvm::StringRef Original, std::vector<Replacement> Replacements) {
  llvm::sort(Replacements, [](auto &A, auto &B) { return A.Begin < B.Begin; });
  std::string Out;
  unsigned Done = 0;
  for (const Replacement &R : Replacements) {
    Out += Original.slice(Done, R.Begin);
    Out += R.With;
    Done = R.End;
  }
  return Out += Original.substr(Done);
}

} // namespace astream
