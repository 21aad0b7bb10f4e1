#include "frontend/Portability.h"

#include "analysis/GccLimits.h"
#include "emit/CodeAttributes.h"

#include <map>

using namespace clang;

namespace astream {
namespace {

/// The messages of earlier attempts, by their tokens.
using Refusals = std::map<unsigned, std::string>;

std::vector<MarkedFunction> forGcc(const TokenTable &Tokens, ArrayRef<MarkedFunction> All,
                                   const Refusals &Refused) {
  std::vector<MarkedFunction> Adapted = All.vec();
  for (MarkedFunction &F : Adapted) {
    if (!F.NativeAwaits)
      continue;
    for (const unsigned Token : llvm::make_first_range(Refused))
      if (F.BodyTokens.contains(Token))
        F.Unsplittable.push_back(Token);
    if (!F.Foreign && F.Unsplittable.empty())
      F.NotNative = codeAttributes(Tokens, *F.Decl).empty() ? troubleForGcc(Tokens, *F.Body)
                                                            : "attributes for its code";
    F.NativeAwaits = F.SplitsAwaits = F.NotNative.empty();
  }
  return Adapted;
}

} // namespace

void lowerPortably(const Source &Src, ArrayRef<MarkedFunction> All, DiagnosticFilter &Reported,
                   llvm::function_ref<void(ArrayRef<MarkedFunction>)> Lower) {
  if (Reported.hasErrors() ||
      llvm::none_of(All, [](const MarkedFunction &F) { return F.NativeAwaits; }))
    return Lower(All);

  Refusals Refused;
  for (bool Learned = true; Learned;) {
    const size_t Before = Reported.count();
    Lower(forGcc(Src.Tokens, All, Refused));
    if (!Reported.hasErrors())
      break;
    Learned = false;
    for (const StoredDiagnostic &Error : Reported.takeBack(Before))
      Learned |=
          Refused.emplace(Src.Tokens.indexOf(Error.getLocation()), Error.getMessage()).second;
    if (!Learned)
      Lower(All);
  }
  if (!Reported.hasErrors())
    for (const auto &[Token, Message] : Refused)
      Src.report(Token, Diag::LeftToGcc) << Message;
}

} // namespace astream
