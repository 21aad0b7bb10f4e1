// Reports the messages of Diagnostics.def through Clang, at the user's text.
#ifndef ASTREAM_SUPPORT_DIAGNOSTICS_H
#define ASTREAM_SUPPORT_DIAGNOSTICS_H

#include "clang/Basic/Diagnostic.h"

#include <optional>

namespace astream {

enum class Diag {
#define DIAGNOSTIC(Level, Name, Message) Name,
#include "support/Diagnostics.def"
};

unsigned diagnosticID(clang::DiagnosticsEngine &Engine, Diag Which);

inline clang::DiagnosticBuilder report(clang::DiagnosticsEngine &Engine,
                                       clang::SourceLocation Where, Diag Which) {
  return Engine.Report(Where, diagnosticID(Engine, Which));
}

/// A warning of ours that obeys the flags and pragmas of `Like`, one of Clang's. -Werror alone does
/// not promote it, so that a new warning breaks no build; -Werror=GROUP does.
std::optional<unsigned> warningID(clang::DiagnosticsEngine &Engine, Diag Which, unsigned Like,
                                  clang::SourceLocation Where);

} // namespace astream

#endif
