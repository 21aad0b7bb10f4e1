// Lexes the whole translation unit before it is parsed, and respells what Sema would refuse:
//
//     [[defer]] { ... }        [[]] { ... }
//     for co_await (x : e)     for (x : co_await ::astream::detail::unlowered::loop_source<T>(e))
//     catch (...) {            catch (...) { typedef int as_handler [[astream_handler]];
//
// Tokens keep their locations, so diagnostics show the user's own text and columns.
#ifndef ASTREAM_FRONTEND_PREPASS_H
#define ASTREAM_FRONTEND_PREPASS_H

#include "analysis/Marks.h"
#include "support/Effects.h"

namespace astream {

struct LexedUnit {
  std::vector<clang::Token> Tokens;
  /// What pragmas tell the parser, by the index of the token that follows.
  std::multimap<unsigned, clang::Token> Annotations;
  std::vector<Effect> Effects;
};

/// Adds `Next` and all that follows it.
void lexEverything(clang::Preprocessor &PP, clang::Token Next, LexedUnit &Unit);

/// Whether a marked function may be a template or stand in one, as far as tokens tell.
bool mayMarkTemplate(const TokenTable &Tokens, const Marks &Marked);

/// Has the preprocessor hand out the respelled tokens from `First` on.
void respell(const TokenTable &Tokens, unsigned First,
             const std::multimap<unsigned, clang::Token> &Annotations, const Marks &Marked);

} // namespace astream

#endif
