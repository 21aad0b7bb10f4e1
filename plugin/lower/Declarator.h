// One variable's declaration, cut into its parts.
//
//     const Row  *first  = {begin};
//     ^^^^^^^^^  ^^^^^^    ^^^^^^^
//     Specifiers Tokens    Init
#ifndef ASTREAM_LOWER_DECLARATOR_H
#define ASTREAM_LOWER_DECLARATOR_H

#include "lower/Context.h"

namespace astream {

struct Declarator {
  enum class Style { None, Copy, Parentheses, Braces };

  const clang::VarDecl *Variable = nullptr;
  TokenRange Specifiers, Tokens, Name;
  Style How = Style::None;
  TokenRange Init; // with its brackets, and without its `=`
  Text Given;      // in place of Init, for a loop's variable
  Text Lender;     // the `for co_await` loop, if the variable refers to its item in place

  Text SharedType; // in place of the specifiers, which several declarators may not repeat
  Text Alignment;  // attributes, as written
};

/// `Range` has no semicolon. Empty, after an error, if anything but variables is declared.
std::vector<Declarator> splitDeclaration(Context &C, const clang::DeclStmt &S, TokenRange Range);
/// For a variable with no initializer of its own.
Declarator soleDeclarator(Context &C, const clang::VarDecl &Variable, TokenRange Range);

/// Whether the type depends on the initializer's.
bool isDeduced(const Declarator &D);
/// For `T name[]` in a template: whether braces may have been left out of the initializer, so that
/// only an instantiation can count the elements.
bool hasDeducedBound(const Context &C, const Declarator &D);
bool namesItself(const Context &C, const Declarator &D);
/// The tokens of the initializer, if that is one expression.
TokenRange soleInitializer(const Context &C, const Declarator &D);

/// Declares `Name` as the variable's type. A deduced one needs the initializer's text to be final.
void declareType(Context &C, const Declarator &D, const std::string &Name);
/// A type that takes the initializer's list as the variable does, while that is still as it was
/// written. Nothing for `auto`.
Text typeBeforeLowering(Context &C, const Declarator &D);
/// How many elements a braced list has.
Text elementCount(const Context &C, const clang::InitListExpr &List);

} // namespace astream

#endif
