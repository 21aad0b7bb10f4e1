// The whole lowering, as the plugin and the rewriter call it.
#ifndef ASTREAM_FRONTEND_LOWERING_H
#define ASTREAM_FRONTEND_LOWERING_H

#include "frontend/LoweredUnit.h"

#include "clang/Frontend/CompilerInvocation.h"

namespace astream {

/// The plugin argument by which the plugin knows that it has been loaded into its own analysis.
constexpr llvm::StringLiteral AnalysisArgument = "in-analysis";

/// Parses the invocation's input, and lowers every marked function in it and in its headers.
/// `Diagnostics` gets the errors, and those warnings that a compile of the result would not give.
/// Several calls may run at once.
LoweredUnit lowerTranslationUnit(const clang::CompilerInvocation &Invocation,
                                 llvm::IntrusiveRefCntPtr<llvm::vfs::FileSystem> Files,
                                 clang::DiagnosticConsumer &Diagnostics, const Options &Settings);

} // namespace astream

#endif
