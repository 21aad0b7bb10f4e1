// Where the body of a marked lambda uses what the lambda captures.
#ifndef ASTREAM_ANALYSIS_CAPTURES_H
#define ASTREAM_ANALYSIS_CAPTURES_H

#include "analysis/Body.h"

#include <map>

namespace astream {

/// How a `decltype` can name a capture. By its own name, compilers drop its `const`, or say that it
/// is not captured.
enum class CaptureUse {
  ByReference, // through one that is bound to it
  AsConstant,  // where no reference can be: to a pack, or to what may not be captured at all
};

/// By token.
std::map<unsigned, CaptureUse> findCaptureUses(const Source &Src, const MarkedFunction &F,
                                               const BodyFacts &Facts);

} // namespace astream

#endif
