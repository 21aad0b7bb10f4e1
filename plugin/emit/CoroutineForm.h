// A plan as the body of a native coroutine, with no class and no dispatch. Its places are locals.
//
// Another library's coroutine stays the function itself. With runtime async it is a lambda, whose
// promise puts it behind the protocol of any machine.
#ifndef ASTREAM_EMIT_COROUTINEFORM_H
#define ASTREAM_EMIT_COROUTINEFORM_H

#include "emit/Signature.h"

namespace astream {

void printCoroutineForm(Context &C, const Signature &Call, bool ForDebuggers, Lines &Out);

} // namespace astream

#endif
