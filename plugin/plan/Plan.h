// A machine as plain data: what lower/ decides and emit/ prints.
//
// The body is a tree of items. Resuming means reaching a Resume item by `goto`, which may enter a
// Block but can neither pass a Binding nor enter a Sealed block. emit/Dispatch places the jumps.
#ifndef ASTREAM_PLAN_PLAN_H
#define ASTREAM_PLAN_PLAN_H

#include "support/Text.h"

#include <vector>

namespace astream {

/// Roslyn's numbers. Awaits count up from 0, and yields down from FirstYield.
constexpr int Running = -1, Finished = -2, NotStarted = -3, FirstYield = -4;

struct Item {
  enum class Kind {
    Code,        // skipped on resumption
    Declaration, // of types and constants: nothing to run or skip
    Binding,     // of a name, a guard or a closure: run again on every resumption in its scope
    Resume,      // where a state goes on
    Block,       // `Line { Body }`
    Sealed,      // the same for try, catch and `if constexpr`
  };

  Kind What = Kind::Code;
  Text Line;
  std::vector<Item> Body;
  Text Closing;           // a line mark for the block's end
  int State = Running;    // of a Resume
  bool Continues = false; // a Sealed block that belongs to the one before it
  Text Reentry;           // for a handler: what its try block runs to get into it
  int Builds = -1;        // a member that holds a value from after this item to the block's end

  Item(Kind What, Text Line) : What(What), Line(std::move(Line)) {}
};

struct Suspension {
  enum class Kind { Await, Yield, LoopMove, Disposal };

  int State;
  Kind What;
  clang::SourceLocation Where;
};

/// A member of the machine's union of locals.
struct Member {
  std::string Name;
  std::string Purpose;
  clang::SourceLocation Where;
};

struct Plan {
  std::vector<Item> Body;
  std::vector<Suspension> Suspensions;
  std::vector<Member> Members; // a member's number is its index
  /// The members that hold loops and await sites, and how many states those stand for.
  std::vector<int> Waiters;
  unsigned StatesOfWaiters = 0;
  bool UsesTest = false; // the scratch variables, which never cross a suspension
  bool UsesStep = false;
};

} // namespace astream

#endif
