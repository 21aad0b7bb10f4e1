// A hoisted local is bound again under its own name, as a reference. This edits the few uses that
// could tell the difference.
#ifndef ASTREAM_LOWER_USES_H
#define ASTREAM_LOWER_USES_H

#include "lower/Context.h"

namespace astream {

/// It reaches into nested functions, so it must run before they are lowered.
void rewriteUses(Context &C);

} // namespace astream

#endif
