// Recognizes the common mistakes behind Clang's errors, and reports their cause and cure.
#ifndef ASTREAM_FRONTEND_MISTAKES_H
#define ASTREAM_FRONTEND_MISTAKES_H

#include "frontend/DiagnosticFilter.h"

namespace astream {

bool includesRuntime(clang::Preprocessor &PP);

/// Reports an error to stand for this one, which is in the user's code, if it knows a better one.
/// Then returns the tokens in which other errors are likely to have the same cause.
TokenRange explainMistake(const Source &Src, const DiagnosticFilter::Group &Error);

TokenRange statementAround(const TokenTable &Tokens, unsigned Token);
/// From that statement to the end of its block.
TokenRange restOfBlock(const TokenTable &Tokens, unsigned Token);

} // namespace astream

#endif
