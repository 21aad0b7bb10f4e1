// The plain class:
//
//     struct count_machine {
//       int state = -3;
//       bool disposeMode = false;
//       as_::current<as_result> current;
//       int n;                                     // the parameters
//       int i;                                     // the hoisted locals, in unions
//       count_machine(as_::given<int> n) : n(n.take()) {}
//       as_::step move_next(as_::run<as_result>& as_run) { switch (state) { ... } the body }
//     };
//     return as_::make<as_result, count_machine, decltype(n)>(n);
#ifndef ASTREAM_EMIT_PLAINFORM_H
#define ASTREAM_EMIT_PLAINFORM_H

#include "emit/Signature.h"
#include "plan/Summary.h"

namespace astream {

/// If C++ cannot say it, prints nothing and returns why not.
std::optional<std::string> printPlainForm(Context &C, const Signature &Call, bool ForDebuggers,
                                          Lines &Out, MachineSummary &Summary);

} // namespace astream

#endif
