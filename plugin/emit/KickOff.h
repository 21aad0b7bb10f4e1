// Replaces a marked function's body with its machine: the plain class (PlainForm.h) where C++ can
// say that, and else the general form (GeneralForm.h).
#ifndef ASTREAM_EMIT_KICKOFF_H
#define ASTREAM_EMIT_KICKOFF_H

#include "lower/Context.h"
#include "plan/Summary.h"

namespace astream {

/// Uses up the body of C.Result. `ForDebuggers` adds lines that only those need.
MachineSummary emitKickOff(Context &C, bool ForDebuggers);

} // namespace astream

#endif
