// Checks that the real compiler reads a marked body as the analysis did, wherever that matters.
//
// A macro that the output spells out must give the same tokens. One that is copied as written, or
// a branch, is read again by the real compiler, and may differ in all but what the lowering had to
// see: suspensions, jumps, marks, declarations and the function's name.
#ifndef ASTREAM_TOOL_AGREEMENT_H
#define ASTREAM_TOOL_AGREEMENT_H

#include "frontend/LoweredUnit.h"
#include "tool/AnalyzedText.h"
#include "tool/Preprocessed.h"

namespace astream {

/// Gives an error message for each line on which the two differ.
std::string disagreements(const SourceFile &File, llvm::ArrayRef<AnalyzedLine> Analyzed,
                          const Preprocessed::Lines &Real, llvm::StringRef Compiler);

} // namespace astream

#endif
