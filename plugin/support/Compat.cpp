#include "support/Compat.h"

#include "clang/Lex/Preprocessor.h"

using namespace clang;

namespace astream {

std::unique_ptr<CompilerInstance>
makeCompilerInstance(std::shared_ptr<CompilerInvocation> Invocation,
                     IntrusiveRefCntPtr<llvm::vfs::FileSystem> Files,
                     DiagnosticConsumer &Diagnostics) {
#if CLANG_VERSION_MAJOR >= 22
  auto Compiler = std::make_unique<CompilerInstance>(std::move(Invocation));
  Compiler->setVirtualFileSystem(std::move(Files));
  Compiler->createDiagnostics(&Diagnostics, /*ShouldOwnClient=*/false);
  Compiler->createFileManager();
#else
  auto Compiler = std::make_unique<CompilerInstance>();
  Compiler->setInvocation(std::move(Invocation));
  Compiler->createDiagnostics(&Diagnostics, /*ShouldOwnClient=*/false);
  Compiler->createFileManager(std::move(Files));
#endif
  return Compiler;
}

void keepExpandingMacros([[maybe_unused]] Preprocessor &PP) {
#if CLANG_VERSION_MAJOR >= 22
  PP.SetEnableMacroExpansion();
#endif
}

} // namespace astream
