#include "tool/BodyWarnings.h"

using namespace clang;

namespace astream {
namespace {

/// Switched off in a lowered body, and given by both compilers for the same code.
bool isShared(StringRef Option) {
  return llvm::is_contained({"shadow", "unused-label", "unused-variable", "unused-but-set-variable",
                             "unused-parameter", "unused-but-set-parameter", "unused-local-typedef",
                             "unused-value", "unused-comparison", "switch-default",
                             "old-style-cast", "ignored-qualifiers", "misleading-indentation",
                             "deprecated-declarations"},
                            Option);
}

/// GCC cannot see these in a lowered body, and might not have given them for the original.
bool isAdvice(StringRef Option) {
  return Option.empty() || Option.ends_with("uninitialized") || Option == "implicit-fallthrough" ||
         Option == "return-type";
}

} // namespace

bool BodyWarnings::isError(StringRef Option) const {
  if (Option == "unused-comparison")
    Option = "unused-value";
  bool All = false;
  std::optional<bool> Own;
  for (const Flag &F : Compile.Flags) {
    const auto [Kind, Name] = StringRef(F.Name).split('=');
    if (Kind != "-Werror" && Kind != "-Wno-error")
      continue;
    if (Name.empty())
      All = Kind == "-Werror";
    else if (Name.rtrim('s') == Option.rtrim('s') || (Name == "unused" && Option.starts_with(Name)))
      Own = Kind == "-Werror";
  }
  return Own.value_or(All);
}

void BodyWarnings::HandleDiagnostic(DiagnosticsEngine::Level Level, const Diagnostic &Info) {
  if (Level != DiagnosticsEngine::Note)
    Dropping = false;
  if (Level == DiagnosticsEngine::Warning) {
    const StringRef Option =
        Info.getDiags()->getDiagnosticIDs()->getWarningOptionForDiag(Info.getID());
    Dropping = !isShared(Option) && !isAdvice(Option);
    if (isShared(Option) && isError(Option)) {
      Level = DiagnosticsEngine::Error;
      MadeErrors = true;
    }
  }
  if (!Dropping)
    Printer.HandleDiagnostic(Level, Info);
}

} // namespace astream
