// Holds the analysis' diagnostics back, so that each reaches the user once and in the user's terms.
//
// Errors all pass, since nothing is compiled after one. A warning passes only from a marked body:
// compiling the result gives the others, and gives none for lowered code.
#ifndef ASTREAM_FRONTEND_DIAGNOSTICFILTER_H
#define ASTREAM_FRONTEND_DIAGNOSTICFILTER_H

#include "analysis/MarkedFunctions.h"

namespace astream {

class DiagnosticFilter : public clang::DiagnosticConsumer {
public:
  void BeginSourceFile(const clang::LangOptions &, const clang::Preprocessor *PP) override {
    Sources = PP ? &PP->getSourceManager() : nullptr;
  }
  void HandleDiagnostic(clang::DiagnosticsEngine::Level Level,
                        const clang::Diagnostic &Info) override;

  /// Not counting warnings that -Werror has promoted.
  bool hasErrors() const { return HardErrors > 0; }

  /// Called at each of those errors.
  std::function<void()> OnError = [] {};

  /// Passes on what is held, and returns whether that included an error. `Tokens` is null if the
  /// source was never read.
  bool flush(clang::DiagnosticsEngine &Engine, clang::DiagnosticConsumer &To,
             const TokenTable *Tokens, llvm::ArrayRef<MarkedFunction> Functions);

  /// A diagnostic with its notes.
  struct Group {
    bool Hard;
    std::vector<clang::StoredDiagnostic> Parts;
  };

private:
  const clang::SourceManager *Sources = nullptr;
  std::vector<Group> Held;
  unsigned HardErrors = 0;
};

} // namespace astream

#endif
