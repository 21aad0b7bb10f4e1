// Moves one variable into the machine, and binds its name again.
//
//     typedef std::string as_word_t;
//     static constexpr as_::slot<as_word_t> as_word{as_::hoist<...>::offset};
//     ::new (as_word.at(as_run)) as_word_t(3, 'a');
//     as_word_t& word = as_word.in(as_run);                     // also on every resumption
//     as_::guard<as_word_t> as_guard{as_run, as_word};          // likewise
#ifndef ASTREAM_LOWER_VARIABLES_H
#define ASTREAM_LOWER_VARIABLES_H

#include "lower/Declarator.h"

namespace astream {

Slot hoistVariable(Context &C, const Declarator &D);

/// A copy of what a handler caught. Its type is already declared.
void hoistCaught(Context &C, const clang::VarDecl &Variable);

void hoistAnonymousUnion(Context &C, const clang::VarDecl &Variable, TokenRange Definition);

} // namespace astream

#endif
