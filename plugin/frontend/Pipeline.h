// From marked functions to edits: analyze, check, plan, print.
#ifndef ASTREAM_FRONTEND_PIPELINE_H
#define ASTREAM_FRONTEND_PIPELINE_H

#include "analysis/EarlyOperands.h"
#include "frontend/DiagnosticFilter.h"
#include "frontend/LoweredUnit.h"
#include "plan/Summary.h"
#include "support/Edits.h"

namespace astream {

/// Stops after the first stage that reports an error. `Decided` is called only once `Changes` is
/// whole.
std::vector<MachineSummary> lowerFunctions(const Source &Src, llvm::ArrayRef<MarkedFunction> All,
                                           const Options &Settings,
                                           const DiagnosticFilter &Reported, Edits &Changes,
                                           DecisionSource Decided);

} // namespace astream

#endif
