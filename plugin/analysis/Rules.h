// What a marked body may not do, beyond what Sema checks for any coroutine.
#ifndef ASTREAM_ANALYSIS_RULES_H
#define ASTREAM_ANALYSIS_RULES_H

#include "analysis/Body.h"

#include <deque>

namespace astream {

void checkBody(const Source &Src, const MarkedFunction &F, const BodyFacts &Facts);
/// Refuses a `for co_await` that is in none of the bodies.
void checkLoopsAreMarked(const Source &Src, const std::deque<BodyFacts> &Bodies);

} // namespace astream

#endif
