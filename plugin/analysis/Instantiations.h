// A template is lowered once, from its text alone. This checks each instantiation against what that
// lowering assumed, and never changes the output.
#ifndef ASTREAM_ANALYSIS_INSTANTIATIONS_H
#define ASTREAM_ANALYSIS_INSTANTIATIONS_H

#include "analysis/Body.h"
#include "analysis/EarlyOperands.h"

namespace astream {

void checkInstantiations(const Source &Src, const MarkedFunction &F, const BodyFacts &Facts,
                         const Assumptions &Assumed, DecisionSource Decided);

} // namespace astream

#endif
