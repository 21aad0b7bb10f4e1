// Waits of a machine, each of which is a state.
#ifndef ASTREAM_LOWER_WAITS_H
#define ASTREAM_LOWER_WAITS_H

#include "lower/Context.h"

namespace astream {

/// The items that wait at `Token` until the expression `Ready` is true. `Evaluate` wraps each
/// expression that has to be run, and gives a statement.
std::vector<Item> waitUntil(Context &C, const Text &Ready, Suspension::Kind Why, unsigned Token,
                            const Text &IfAbandoned,
                            llvm::function_ref<Text(const Text &)> Evaluate = nullptr);

/// Whether one statement can leave both for a wait and for abandonment.
inline bool leavesAtOnce(const Text &IfAbandoned) { return IfAbandoned == term(Term::Finish); }

} // namespace astream

#endif
