// Turns a plan's places into typed members, declared ahead of the body.
//
// A place's type is text that was written for the body, such as `decltype((next(row)))`. In the
// class it means the same as long as each word in it does: `row` must be an earlier member, a local
// type must move ahead of the class, and a closure cannot be named at all.
#ifndef ASTREAM_EMIT_MEMBERS_H
#define ASTREAM_EMIT_MEMBERS_H

#include "emit/Held.h"
#include "emit/Unions.h"

namespace astream {

struct Members {
  struct OfPlace {
    std::string Name;
    bool Bound = false; // the body declares the user's name again, as a reference to the member
  };
  struct Line {
    Text Mark, Declares;
    bool NeedsUnion = false, Generated = false;
  };

  std::optional<std::string> Obstacle;
  std::vector<OfPlace> Places;
  std::vector<const Item *> Ahead; // in the order of the body
  std::vector<Line> Lines;
  std::vector<Group> Groups; // of lines
  /// The items that have left the body.
  llvm::DenseSet<const Item *> Moved;
  /// Aliases that gave way to the member that they were the type of, and that member's name.
  llvm::StringMap<std::string> Folded;
};

Members findMembers(const Context &C, llvm::ArrayRef<Held> Given);

/// Spells a term of a place, given the name of its member, or one of `this`.
Text spellInClass(const Context &C, Term What, int Index, const Text &Member, const Text &Mark);

} // namespace astream

#endif
