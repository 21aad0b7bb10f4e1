// The form for a body whose locals' types cannot be named ahead of it:
//
//     struct words_machine;
//     auto as_move_next = [this](as_::run<as_result>& as_run, decltype(n)&& n) -> as_::step {
//       the body, which gives each local an offset as it declares it
//     };
//     struct words_machine { int state; bool disposeMode; current; a union of the locals };
//     return as_::kick_off<as_result, words_machine, decltype(n)>(as_move_next, n);
//
// move_next is a lambda, so that it sees all that the function saw. With runtime async it is a
// native coroutine, which loops over its calls.
#ifndef ASTREAM_EMIT_GENERALFORM_H
#define ASTREAM_EMIT_GENERALFORM_H

#include "emit/Lines.h"
#include "emit/Signature.h"
#include "plan/Summary.h"

namespace astream {

void printGeneralForm(Context &C, const Signature &Call, bool ForDebuggers, Lines &Out,
                      MachineSummary &Summary);

} // namespace astream

#endif
