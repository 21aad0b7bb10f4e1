// Which state of a machine can follow which, for the state diagram. The lowering does not need it.
#ifndef ASTREAM_ANALYSIS_TRANSITIONS_H
#define ASTREAM_ANALYSIS_TRANSITIONS_H

#include "analysis/Body.h"
#include "plan/Summary.h"

namespace astream {

/// Every await counts as a stop, though one that is ready is passed through. Exceptions are
/// followed from awaits and `throw`, and shown only if they reach another suspension.
std::vector<Transition> findTransitions(const Source &Src, const MarkedFunction &F,
                                        const BodyFacts &Facts, llvm::ArrayRef<Suspension> States);

} // namespace astream

#endif
