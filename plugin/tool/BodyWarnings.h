// Prints the analysis's diagnostics for a build with GCC, so that each warning appears once.
//
// GCC warns about the lowered body itself, except for the kinds that generated code switches off.
// Only those are taken from Clang, and -Werror holds for them.
#ifndef ASTREAM_TOOL_BODYWARNINGS_H
#define ASTREAM_TOOL_BODYWARNINGS_H

#include "tool/Command.h"

#include "clang/Basic/Diagnostic.h"

namespace astream {

class BodyWarnings : public clang::DiagnosticConsumer {
public:
  BodyWarnings(clang::DiagnosticConsumer &Printer, const Command &Compile)
      : Printer(Printer), Compile(Compile) {}

  bool madeErrors() const { return MadeErrors; }

private:
  void BeginSourceFile(const clang::LangOptions &Language, const clang::Preprocessor *PP) override {
    Printer.BeginSourceFile(Language, PP);
  }
  void EndSourceFile() override { Printer.EndSourceFile(); }
  void HandleDiagnostic(clang::DiagnosticsEngine::Level Level,
                        const clang::Diagnostic &Info) override;
  bool isError(llvm::StringRef Option) const;

  clang::DiagnosticConsumer &Printer;
  const Command &Compile;
  bool Dropping = false, MadeErrors = false;
};

} // namespace astream

#endif
