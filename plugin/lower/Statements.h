// From a marked body to its plan. A statement that holds no suspension and no clean-up is copied.
#ifndef ASTREAM_LOWER_STATEMENTS_H
#define ASTREAM_LOWER_STATEMENTS_H

#include "lower/Cleanups.h"

namespace astream {

/// Fills C.Result.
void lowerBody(Context &C);

// For the files that lower one kind of statement:

void lowerStatement(Context &C, const clang::Stmt &S);
/// Lowers a substatement into the open block, without braces of its own.
void lowerContents(Context &C, const clang::Stmt &S);
using GiveValue = llvm::function_ref<void(const clang::Expr &)>;
/// The same for a block. If it has a `Value`, `Give` lowers that last statement.
void lowerBlock(Context &C, const clang::CompoundStmt &Block, const clang::Expr *Value,
                GiveValue Give);
/// Evaluates a full-expression for its effects.
void lowerEffects(Context &C, const clang::Expr &E);

/// Whether the parentheses of an if, a switch or a loop can be copied as they are.
bool isPlainHead(const Context &C, TokenRange Head,
                 std::initializer_list<const clang::Stmt *> Declarations);
/// Runs `Rest` in the scope of an init-statement, which may be null.
void withInit(Context &C, const clang::Stmt *Init, Fill Rest);
/// Gives `Use` a condition with no suspension left in it.
void withCondition(Context &C, const clang::DeclStmt *Variable, const clang::Expr &Condition,
                   llvm::function_ref<void(const Text &)> Use);

} // namespace astream

#endif
