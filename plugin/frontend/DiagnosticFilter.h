// Holds the analysis' diagnostics back, so that each reaches the user once and in the user's terms.
//
// Errors pass, since nothing is compiled after one, unless they only follow from a mistake that has
// been named. A warning passes only from a marked body: compiling the result gives the others, and
// gives none for lowered code.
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

  size_t count() const { return Held.size(); }
  /// Forgets all but the first `Count` diagnostics, and gives the errors among the rest.
  std::vector<clang::StoredDiagnostic> takeBack(size_t Count);

  /// Called at each error that `hasErrors` counts.
  std::function<void()> OnError = [] {};
  std::function<const clang::FunctionDecl *()> CurrentFunction = [] { return nullptr; };

  /// Puts what is held into the user's terms.
  void translate(const Source &Src, llvm::ArrayRef<MarkedFunction> Functions);
  /// Whether the first error is a message of ours.
  bool isExplained() const;
  /// Passes on what is held, and returns whether that included an error.
  bool flush(clang::DiagnosticsEngine &Engine, clang::DiagnosticConsumer &To);

  /// A diagnostic with its notes.
  struct Group {
    bool Hard;
    std::vector<clang::StoredDiagnostic> Parts;
    /// The types that each part names, in the order of its arguments.
    std::vector<llvm::SmallVector<clang::QualType, 2>> Types = {};
    const clang::FunctionDecl *Function = nullptr; // where Sema was
  };

private:
  const clang::SourceManager *Sources = nullptr;
  std::vector<Group> Held;
  unsigned HardErrors = 0;
};

} // namespace astream

#endif
