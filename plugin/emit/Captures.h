// What the move_next lambda captures: `this`, or again what a marked lambda has captured.
#ifndef ASTREAM_EMIT_CAPTURES_H
#define ASTREAM_EMIT_CAPTURES_H

#include "lower/Context.h"

namespace astream {

/// Without the brackets.
Text captureList(const Context &C);

} // namespace astream

#endif
