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

/// Runs `Finally` after `Body`, however that is left. `Extent` holds the labels of `Body`.
void withFinally(Context &C, TokenRange Extent, Fill Body, Fill Finally);

/// The same for a [[defer]], whose block stays before the `Rest` that it guards.
void withDefer(Context &C, TokenRange Block, unsigned ScopeEnd, Fill Deferred, Fill Rest);

/// The same for an [[await_using]] variable.
void withDisposal(Context &C, const clang::VarDecl &Variable, const Slot &Kept, Fill Rest);

} // namespace astream

#endif
