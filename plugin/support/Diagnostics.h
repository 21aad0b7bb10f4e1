// Reports the messages of Diagnostics.def through Clang, at the user's text.
#ifndef ASTREAM_SUPPORT_DIAGNOSTICS_H
#define ASTREAM_SUPPORT_DIAGNOSTICS_H

#include "clang/Basic/Diagnostic.h"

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

} // namespace astream

#endif
