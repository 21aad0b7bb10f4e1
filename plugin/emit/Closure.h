// A body that moves into a lambda, which the runtime calls with the function's arguments.
#ifndef ASTREAM_EMIT_CLOSURE_H
#define ASTREAM_EMIT_CLOSURE_H

#include "emit/Signature.h"

namespace astream {

struct ClosureCall {
  Text Captures;
  Text Specifiers; // with a space after each
  // With a comma before each:
  Text Parameters;
  Text Types, Arguments; // what the runtime is told and given
};

/// Also prints the aliases that the lambda needs ahead of it.
ClosureCall prepareClosure(Context &C, const Signature &Call, Lines &Out);

/// For the top of a lambda that holds the body. Compilers get a capture wrong in `decltype`, where
/// it loses its `const` or counts as not captured, so our types name a reference to it.
void bindCaptures(Context &C, const Signature &Call, Lines &Out);

} // namespace astream

#endif
