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

} // namespace astream
