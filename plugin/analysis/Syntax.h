// What the user wrote, read back from the AST: the tokens of a node, and the operands that Sema has
// wrapped in calls of the promise.
#ifndef ASTREAM_ANALYSIS_SYNTAX_H
#define ASTREAM_ANALYSIS_SYNTAX_H

#include "support/Tokens.h"

#include "clang/AST/ExprCXX.h"
#include "clang/AST/StmtCXX.h"

namespace astream {

/// With its attributes and its semicolon.
TokenRange statementTokens(const TokenTable &Tokens, const clang::Stmt &S);
TokenRange expressionTokens(const TokenTable &Tokens, const clang::Expr &E);

const clang::Stmt &withoutAttributes(const clang::Stmt &S);
/// The statement that a label or a case stands on, or null if this is neither.
const clang::Stmt *labelled(const clang::Stmt &S);

/// Without casts that change nothing, and without the nodes that only manage temporaries.
const clang::Expr &withoutWrappers(const clang::Expr &E);
/// The expression that a chain of implicit conversions starts from.
const clang::Expr &writtenPart(const clang::Expr &E);
/// One step of writtenPart, or null.
const clang::Expr *converted(const clang::Expr &E);
/// Whether `decltype` of this prvalue's tokens would give another type, or none.
bool isUnwritten(const clang::Expr &Value);
bool isArrowCall(const clang::Expr &E);
/// Built-in or overloaded.
bool isCommaExpression(const clang::Expr &E);

struct BinaryParts {
  clang::BinaryOperatorKind Operator;
  const clang::Expr *Left, *Right;
  clang::SourceLocation Where;
};
/// An operator that is built in, or in a template may turn out to be. There, Sema writes it as a
/// call if it has seen any overload of it.
std::optional<BinaryParts> builtInOperator(const clang::Expr &E);

/// The last expression of a statement expression, or null if it has no value.
const clang::Expr *valueOf(const clang::StmtExpr &Block);
/// sizeof and the like.
bool isUnevaluated(const clang::Stmt &S);

bool isAwait(const clang::Stmt &S);
bool isSuspension(const clang::Stmt &S);
/// Of co_await; or of co_yield or co_return, after its conversion if that is known. May be null.
const clang::Expr *operandOf(const clang::Stmt &S);

/// An operator co_await that the runtime cannot find, since only the function can see it.
bool needsExplicitOperator(const clang::Expr &E);

bool isAsyncLoop(const TokenTable &Tokens, const clang::CXXForRangeStmt &Loop);
/// What follows the colon of either kind of loop.
const clang::Expr &loopSource(const TokenTable &Tokens, const clang::CXXForRangeStmt &Loop);

/// The variable or binding that an expression consists of, parentheses aside.
const clang::ValueDecl *namedBy(const clang::Expr *E);

/// Calls `Visit` on what runs as part of the same function, in the statement's own order.
void forEachPart(const TokenTable &Tokens, const clang::Stmt &S,
                 llvm::function_ref<void(const clang::Stmt &)> Visit);

} // namespace astream

#endif
