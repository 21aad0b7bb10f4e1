// What differs between the two lowerings. By default move_next is a plain function that returns at
// every suspension. With runtime async it is a native coroutine, which loops over its calls:
//
//     for (;;) {
//       switch (as_run.resume) { the yield states }
//       { the body, with co_await as it was written }
//       co_return;
//     as_suspended:
//       co_await as_run.next_call();
//     }
//
// Which suspensions are states is for the analysis to say: see BodyFacts.
#ifndef ASTREAM_LOWER_STRATEGY_H
#define ASTREAM_LOWER_STRATEGY_H

#include "lower/Context.h"

namespace astream {

/// Patterns for Context::text.
struct Strategy {
  llvm::StringRef Run, Result; // the types of move_next's first parameter and of its result
  llvm::StringRef Body;        // what is handed to the runtime
  llvm::StringRef Suspend;     // at the state %0
  llvm::StringRef Wait, Finish, FallOff;
  /// Around the body, if it has states.
  llvm::StringRef BeforeDispatch, AfterBody;
  bool Fusible;

  /// What the runtime keeps as the first local, if anything.
  llvm::StringRef FirstLocal;
  /// Runs the callable %1 if the body is destroyed where it stands. Empty if it never is.
  llvm::StringRef OnDestruction;
};

const Strategy &strategyOf(const Context &C);

/// The items that wait at `Token` until the expression `Ready` is true. `Evaluate` wraps each
/// expression that has to be run, and gives a statement.
using Poll = llvm::function_ref<Text(const Text &Run)>;
std::vector<Item> waitUntil(Context &C, Poll Polling, Suspension::Kind Why, unsigned Token,
                            llvm::function_ref<Text(const Text &)> Evaluate = nullptr);

/// Has `Action`, a callable, do a clean-up's share of abandonment if no jump can reach it.
void onDestruction(Context &C, const Text &Action);

} // namespace astream

#endif
