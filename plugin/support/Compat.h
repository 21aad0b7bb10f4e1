// What differs between the versions of Clang that we build against.
#ifndef ASTREAM_SUPPORT_COMPAT_H
#define ASTREAM_SUPPORT_COMPAT_H

#include "clang/Basic/Version.h"
#include "clang/Frontend/CompilerInstance.h"

namespace astream {

std::unique_ptr<clang::CompilerInstance>
makeCompilerInstance(std::shared_ptr<clang::CompilerInvocation> Invocation,
                     llvm::IntrusiveRefCntPtr<llvm::vfs::FileSystem> Files,
                     clang::DiagnosticConsumer &Diagnostics);

/// Newer versions expand no macro in preprocessed input, but lowered text needs _Pragma and its own
/// definition of __func__.
void keepExpandingMacros(clang::Preprocessor &PP);

/// In the form that a TextDiagnosticPrinter takes.
inline decltype(auto) printerOptions(clang::CompilerInvocation &Invocation) {
#if CLANG_VERSION_MAJOR >= 22
  return Invocation.getDiagnosticOpts();
#else
  return &Invocation.getDiagnosticOpts();
#endif
}

} // namespace astream

#endif
