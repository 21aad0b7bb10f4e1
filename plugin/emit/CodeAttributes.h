// The attributes that say how a function's code is compiled, which move_next has to repeat.
#ifndef ASTREAM_EMIT_CODEATTRIBUTES_H
#define ASTREAM_EMIT_CODEATTRIBUTES_H

#include "support/Text.h"
#include "support/Tokens.h"

#include "clang/AST/Decl.h"

namespace astream {

/// In GNU's syntax, which both a member function and a lambda take, and with a space after each.
/// They are read from the tokens, since Clang drops those that only GCC knows.
Text codeAttributes(const TokenTable &Tokens, const clang::FunctionDecl &Function);

} // namespace astream

#endif
