// Finds the marked functions, and checks their signatures.
#ifndef ASTREAM_ANALYSIS_MARKEDFUNCTIONS_H
#define ASTREAM_ANALYSIS_MARKEDFUNCTIONS_H

#include "analysis/Source.h"

namespace astream {

/// A definition as it is written: for a template, the pattern.
struct MarkedFunction {
  const clang::FunctionDecl *Decl = nullptr;
  const clang::LambdaExpr *Lambda = nullptr;
  std::vector<const clang::FunctionDecl *> Instantiations;

  MarkKind Kind = MarkKind::Async;
  bool NativeAwaits = false; // it stays a native coroutine: with runtime async, or if `Foreign`
  bool Foreign = false;      // its return type has a promise of its own
  /// The compiler is left only simple awaits, and statements that hold an `Unsplittable` token.
  bool SplitsAwaits = false;
  std::vector<unsigned> Unsplittable;
  llvm::StringRef NotNative;                 // what makes it a machine in spite of runtime async
  const clang::ParmVarDecl *Token = nullptr; // the [[enumerator_cancellation]] parameter
  bool Inline = false;
  clang::QualType Item; // what it yields or returns; null if the return type does not tell

  TokenRange ReturnType, BodyTokens;
  const clang::Stmt *Body = nullptr; // a block or a try; null if there was an error

  bool isTask() const { return Kind == MarkKind::Async; }
};

/// Searches the AST's traversal scope. Outer functions come before those nested in them.
std::vector<MarkedFunction> findMarkedFunctions(const Source &Src, bool RuntimeAsync);

/// The block or try statement that the user wrote as a coroutine's body, or null.
const clang::Stmt *writtenBody(const clang::FunctionDecl &Function);
TokenRange returnTypeTokens(const TokenTable &Tokens, const clang::FunctionDecl &Function);
/// The mark of a function that returns this template of the runtime.
std::optional<MarkKind> markFor(llvm::StringRef ReturnType);
/// [[async_iterator]], [[async]] or [[iterator]], on any declaration.
const Mark *functionMark(const Source &Src, const clang::FunctionDecl &Function);

} // namespace astream

#endif
