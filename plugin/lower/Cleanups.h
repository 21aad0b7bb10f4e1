// Clean-ups that may await. As in Roslyn, the way out is held pending while one runs:
//
//     try { ... { pending.jump = 1; goto as_finally; } ... }
//     catch (...) { pending.keep_current_exception(); }
//     as_finally: { the clean-up }
//     rethrow what is pending
//     if (pending.jump == 1) break;
#ifndef ASTREAM_LOWER_CLEANUPS_H
#define ASTREAM_LOWER_CLEANUPS_H

#include "lower/Context.h"

namespace astream {

using Fill = llvm::function_ref<void()>;

struct Guarded {
  TokenRange Extent; // holds the labels of the code
  Text IfDestroyed;  // statements that stand for the clean-up if a native frame is destroyed
};

/// Runs `Finally`, which awaits, after `Body`, however that is left.
void withFinally(Context &C, const Guarded &Region, Fill Body, Fill Finally);

/// The same for a [[defer]], whose block stays before the `Rest` that it guards.
void withDefer(Context &C, TokenRange Block, unsigned ScopeEnd, Fill Deferred, Fill Rest);

/// The same for an [[await_using]] variable, of which `Resource` is an lvalue.
void withDisposal(Context &C, const clang::VarDecl &Variable, const Text &Resource, Fill Rest);

/// Runs `Body` so that it can await even in another library's coroutine that has been cancelled.
void withShield(Context &C, TokenRange Extent, Fill Body);

} // namespace astream

#endif
