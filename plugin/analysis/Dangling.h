// Warns where a stream or a task is kept for longer than an argument that it refers to:
//
//     auto stream = letters(std::string("abc")); // letters takes a const std::string&
//
// A call of a marked function runs none of its body, so it keeps whatever that body uses. An
// unmarked function may have copied its arguments, and is trusted.
#ifndef ASTREAM_ANALYSIS_DANGLING_H
#define ASTREAM_ANALYSIS_DANGLING_H

#include "analysis/Source.h"

namespace astream {

void checkDangling(const Source &Src, const clang::Decl &Root);

} // namespace astream

#endif
