// What a marked body may not do, beyond what Sema checks for any coroutine.
#ifndef ASTREAM_ANALYSIS_RULES_H
#define ASTREAM_ANALYSIS_RULES_H

#include "analysis/Body.h"

namespace astream {

void checkBody(const Source &Src, const MarkedFunction &F, const BodyFacts &Facts);

} // namespace astream

#endif
