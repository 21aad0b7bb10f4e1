// The members of a plain class that a call fills: the object, a lambda's captures, and the
// parameters.
#ifndef ASTREAM_EMIT_HELD_H
#define ASTREAM_EMIT_HELD_H

#include "emit/Signature.h"

namespace astream {

struct Held {
  std::string Name;   // as the body knows it; empty for the object
  std::string Member; // the same, unless the machine needs that name
  Text Type;          // the member's
  Text Tag, Argument; // what the runtime is told and given

  std::string Alias; // for its declared type, ahead of the class, if it needs one
  Text Declared;
  /// The member is not const, so that it can be moved, but the body must see it so.
  bool Disguised = false;
  bool Bound = false; // the body reaches the member through a reference
  bool Reference = false, RValue = false;
};

struct HeldMembers {
  std::optional<std::string> Obstacle;
  std::vector<Held> All;
};

HeldMembers findHeld(Context &C, const Signature &Call);

/// A name like `Wanted` that the function does not use, and that is not among `Taken`.
std::string unusedName(const Context &C, llvm::StringRef Wanted, const llvm::StringSet<> &Taken);

} // namespace astream

#endif
