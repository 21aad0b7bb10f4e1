// Our attributes, as found among the tokens. Each must be claimed by what it stands on; one that is
// left over is out of place.
#ifndef ASTREAM_ANALYSIS_MARKS_H
#define ASTREAM_ANALYSIS_MARKS_H

#include "support/Tokens.h"

#include "clang/AST/DeclBase.h"

#include <map>
#include <optional>

namespace astream {

enum class MarkKind {
  AsyncIterator,
  Async,
  Iterator,
  Defer,
  AwaitUsing,
  EnumeratorCancellation,
  RuntimeAsync,
};

llvm::StringRef nameOf(MarkKind Kind);
llvm::StringRef placeOf(MarkKind Kind);
std::optional<MarkKind> markNamed(llvm::StringRef Name);

/// The text of the AnnotateAttr that stands for a mark in the AST.
constexpr llvm::StringLiteral MarkAnnotation = "astream";

struct Mark {
  MarkKind Kind;
  unsigned Name;      // its token
  TokenRange Removal; // the whole [[...]], unless that holds other attributes
  bool Value = true;  // false for [[runtime_async(false)]]
  bool Claimed = false;
};

class Marks {
public:
  explicit Marks(const TokenTable &Tokens);

  /// The marks that are written on this very declaration.
  llvm::SmallVector<Mark *, 2> on(const clang::Decl &D);
  Mark *on(const clang::Decl &D, MarkKind Kind);
  /// The [[defer]] that stands before this brace.
  Mark *deferBefore(unsigned Brace);

  const std::map<unsigned, Mark> &all() const { return ByName; }

private:
  void readList(TokenRange List);

  const TokenTable &Tokens;
  std::map<unsigned, Mark> ByName;
};

} // namespace astream

#endif
