// Names the mistakes in a unit that has no mark, such as the mark that it lacks.
//
// Such a unit is not analyzed until it is sure to fail. If the analysis can then explain the
// failure, its diagnostics stand for the compiler's.
#ifndef ASTREAM_MODULE_UNMARKED_H
#define ASTREAM_MODULE_UNMARKED_H

#include "frontend/LoweredUnit.h"

#include "clang/AST/ASTConsumer.h"
#include "clang/Frontend/CompilerInstance.h"

namespace astream {

std::unique_ptr<clang::ASTConsumer> watchUnmarked(clang::CompilerInstance &Compiler,
                                                  const clang::FrontendInputFile &Input,
                                                  Options Settings);

} // namespace astream

#endif
