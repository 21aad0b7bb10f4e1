// Waits that the lowering itself makes. Each is a state, unless runtime async leaves it to the
// native coroutine; which of the two is for the analysis to say (BodyFacts).
#ifndef ASTREAM_LOWER_WAITS_H
#define ASTREAM_LOWER_WAITS_H

#include "lower/Context.h"

namespace astream {

/// The items that wait at `Token` until the expression `Ready` is true. `Evaluate` wraps each
/// expression that has to be run, and gives a statement.
std::vector<Item> waitUntil(Context &C, const Text &Ready, Suspension::Kind Why, unsigned Token,
                            const Text &IfAbandoned,
                            llvm::function_ref<Text(const Text &)> Evaluate = nullptr);

/// Has `Action`, a callable, do a clean-up's share of abandonment if no jump can reach it.
void onDestruction(Context &C, const Text &Action);

/// Whether one statement can leave both for a wait and for abandonment.
bool leavesAtOnce(const Context &C, const Text &IfAbandoned);

} // namespace astream

#endif
