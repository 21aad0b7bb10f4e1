// Uses of tasks and enumerators that a compiler accepts in silence, or refuses deep in a library.
#ifndef ASTREAM_ANALYSIS_MISUSES_H
#define ASTREAM_ANALYSIS_MISUSES_H

#include "clang/AST/DeclBase.h"

namespace astream {

/// Warns of a move or a disposal whose result is dropped. Tasks are [[nodiscard]], but making
/// value_task so would fail builds that have -Werror.
void checkDropped(const clang::Decl &Root);

/// Refuses a standard container's copy of a move-only handle.
void checkCopies(const clang::Decl &Root);

} // namespace astream

#endif
