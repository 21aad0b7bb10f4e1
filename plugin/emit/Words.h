// The identifiers in generated text that are looked up where the text stands. Text that moves from
// a body to its class must still find the same things.
#ifndef ASTREAM_EMIT_WORDS_H
#define ASTREAM_EMIT_WORDS_H

#include "lower/Context.h"

namespace astream {

/// Calls `Replace` for each such word, keywords included, and puts what it returns in its place.
/// `IsScope` says that `::` follows it. Members, qualified names, comments and literals are left
/// alone.
Text replaceWords(const Context &C, const Text &Marked,
                  llvm::function_ref<Text(llvm::StringRef Word, bool IsScope)> Replace);

} // namespace astream

#endif
