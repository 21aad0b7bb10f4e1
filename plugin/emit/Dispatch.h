// Prints a plan's items, with the jumps that resume it.
//
// A resumption hops from one binding to the next, running each, until it reaches its state. Every
// hop names only the places that it can reach directly, and the last of them as
// `default`. So the output grows with the body, and not as locals times states.
#ifndef ASTREAM_EMIT_DISPATCH_H
#define ASTREAM_EMIT_DISPATCH_H

#include "emit/Vocabulary.h"

namespace astream {

/// `Items` hold whole declarations and statements by now. The first switch is on `State`, and
/// runs `AtStart` unless it resumes.
Text printBody(const Vocabulary &Words, llvm::ArrayRef<Item> Items, const Text &State,
               const Text &FirstLine, unsigned Indent, const Text &AtStart = "");

} // namespace astream

#endif
