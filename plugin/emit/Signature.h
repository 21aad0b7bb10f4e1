// What both forms take over from a marked function's declaration.
#ifndef ASTREAM_EMIT_SIGNATURE_H
#define ASTREAM_EMIT_SIGNATURE_H

#include "emit/Lines.h"
#include "lower/Context.h"

namespace astream {

struct Signature {
  struct Parameter {
    const clang::ParmVarDecl *Decl;
    std::string Outer; // its name outside move_next
    Text Tag;          // its type, as the runtime is told of it
  };

  Text Mark, EndMark; // of the body's braces
  Text ReturnType;
  std::vector<Parameter> Parameters;
  Text Attributes;  // for move_next, with a space after each
  std::string Name; // as a string literal
};

/// May edit the names of parameters.
Signature readSignature(Context &C);

/// `state`, `disposeMode` and `current`.
void printStateMembers(const Context &C, const Signature &Call, Lines &Out);
/// The declarations of the scratch variables that the body uses.
std::vector<Text> scratchVariables(const Context &C);

/// In a default member initializer or a default argument, where GCC takes no pragma.
bool isInDeferredExpression(const clang::FunctionDecl &Function);
/// No member may be named like a parameter of a template around it.
bool hasTemplateParameter(const clang::Decl &D, llvm::ArrayRef<llvm::StringLiteral> Names);
/// Whether a `#pragma pack` is in force, which would misalign the locals.
bool isPacked(const clang::FunctionDecl &Function);

} // namespace astream

#endif
