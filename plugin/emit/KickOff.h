// What replaces a marked function's body:
//
//     struct words_machine;
//     auto as_move_next = [this](as_::run<as_result>& as_run, decltype(n)&& n) -> as_::step {
//       the body
//     };
//     struct words_machine { int state; bool disposeMode; current; the locals };
//     return as_::kick_off<as_result, words_machine, decltype(n)>(as_move_next, n);
//
// move_next is a lambda, so that it sees all that the function saw. It comes before the class,
// because only the body can name the types of its locals.
#ifndef ASTREAM_EMIT_KICKOFF_H
#define ASTREAM_EMIT_KICKOFF_H

#include "lower/Context.h"

namespace astream {

/// Replaces the body with the machine in C.Result.
void emitKickOff(Context &C);

} // namespace astream

#endif
