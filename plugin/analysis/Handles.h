// What a value is to a user: a task to await, or a stream to read.
#ifndef ASTREAM_ANALYSIS_HANDLES_H
#define ASTREAM_ANALYSIS_HANDLES_H

#include "clang/AST/Type.h"

namespace astream {

enum class Handle {
  None,
  Task,   // any of the runtime's awaitables
  Stream, // anything with a member that `for co_await` starts from
  Generator,
};

/// Looks through a reference.
Handle handleOf(clang::QualType Type);
/// A task, an enumerator or a generator of the runtime.
bool isMoveOnlyHandle(clang::QualType Type);

} // namespace astream

#endif
