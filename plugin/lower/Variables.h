// Moves one variable into the machine. For `std::string word(3, 'a');` the plan gets:
//
//     Alias    as_word_t, which is std::string
//     Place    for an as_word_t
//     Code     ::new (its address) as_word_t(3, 'a');
//     Name     word
//     Guard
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
