// Prints a plan's items, with the jumps that resume it.
//
// A resumption hops from one binding to the next, running each, until it reaches its state. Every
// hop names only the places that it can reach directly, and the last of them as `default`. So the
// output grows with the body, and not as locals times states.
#ifndef ASTREAM_EMIT_DISPATCH_H
#define ASTREAM_EMIT_DISPATCH_H

#include "lower/Context.h"

namespace astream {

Text printBody(const Context &C, const Text &FirstLine, unsigned Indent);

} // namespace astream

#endif
