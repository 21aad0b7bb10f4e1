#include "support/Diagnostics.h"

namespace astream {

unsigned diagnosticID(clang::DiagnosticsEngine &Engine, Diag Which) {
  switch (Which) {
#define DIAGNOSTIC(Level, Name, Message)                                                           \
  case Diag::Name:                                                                                 \
    return Engine.getCustomDiagID(clang::DiagnosticsEngine::Level, Message);
#include "support/Diagnostics.def"
  }
  llvm_unreachable("every diagnostic has a case");
}

std::optional<unsigned> warningID(clang::DiagnosticsEngine &Engine, Diag Which, unsigned Like,
                                  clang::SourceLocation Where) {
  if (Engine.isIgnored(Like, Where))
    return std::nullopt;
  clang::DiagnosticIDs &IDs = *Engine.getDiagnosticIDs();
  const unsigned ID = diagnosticID(Engine, Which);
  const std::string Flag = "error=" + IDs.getWarningOptionForDiag(Like).str();
  if (Engine.getDiagnosticLevel(Like, Where) < clang::DiagnosticsEngine::Error ||
      !llvm::is_contained(Engine.getDiagnosticOptions().Warnings, Flag))
    return ID;
  return IDs.getCustomDiagID(clang::DiagnosticIDs::Error, IDs.getDescription(ID).str());
}

} // namespace astream
