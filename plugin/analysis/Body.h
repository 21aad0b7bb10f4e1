// The facts about one marked body: where it suspends, and what lives across that.
//
// Scopes are token ranges, so "does this variable cross a suspension?" is a binary search.
#ifndef ASTREAM_ANALYSIS_BODY_H
#define ASTREAM_ANALYSIS_BODY_H

#include "analysis/MarkedFunctions.h"

#include "llvm/ADT/MapVector.h"

namespace astream {

struct Local {
  enum class Storage {
    Stack,    // its scope holds no suspension, or a native frame holds it
    Hoisted,  // in a place of the plan
    Constant, // made static, so that it stays a constant expression
  };

  TokenRange Scope;
  unsigned Anchor = 0; // the token that stands for its disposal
  Storage Where = Storage::Stack;
  bool AwaitUsing = false;
  bool Bypassed = false; // a jump enters its scope, so its name cannot be bound
};

/// A [[defer]] or an [[await_using]].
struct Cleanup {
  const Mark *Marker;
  TokenRange Block;   // of a defer
  TokenRange Guarded; // the rest of the enclosing block
};

/// A break, a continue, a goto, or a switch's way to one of its cases.
struct JumpEdge {
  unsigned From, To;
};

struct BodyFacts {
  /// The sorted tokens of the suspensions that are lowered. An [[await_using]] counts, and so does
  /// a statement expression with a clean-up in it.
  std::vector<unsigned> Suspensions;
  /// In a native coroutine, the awaits that are not: all but those in handlers, where C++ has none.
  std::vector<unsigned> NativeAwaits;
  /// Whatever else keeps the statements around it from being copied.
  std::vector<unsigned> Anchors;
  std::vector<Cleanup> Cleanups; // in source order
  std::vector<JumpEdge> Jumps;
  llvm::MapVector<const clang::VarDecl *, Local> Locals;
  /// Every statement and expression that is not in a nested function.
  std::vector<const clang::Stmt *> Own;
  /// Those expressions, in nested functions too, that must be constant.
  std::vector<const clang::Expr *> ConstantExpressions;

  std::optional<unsigned> firstSuspension(TokenRange Range) const;
  bool suspendsIn(TokenRange Range) const { return firstSuspension(Range).has_value(); }
  bool waitsIn(TokenRange Range) const;
  bool canCopy(TokenRange Range) const;
  /// Null for anything but this function's own automatic variables.
  const Local *local(const clang::Decl *D) const;
  bool is(const clang::Decl *D, Local::Storage Where) const {
    return local(D) && local(D)->Where == Where;
  }
};

/// Follows an error about an expression that would have been left whole by runtime async.
void suggestRuntimeAsync(const Source &Src, const MarkedFunction &F, const BodyFacts &Facts,
                         unsigned Token);

/// Also claims the body's marks.
BodyFacts analyzeBody(const Source &Src, const MarkedFunction &F);

} // namespace astream

#endif
