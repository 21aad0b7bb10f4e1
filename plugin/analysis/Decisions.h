// What the output's probes decided about the operands of a template, as read from a parse of that
// output. Only the compiler can say, since a probe is overload resolution.
#ifndef ASTREAM_ANALYSIS_DECISIONS_H
#define ASTREAM_ANALYSIS_DECISIONS_H

#include "clang/AST/ASTContext.h"

#include <map>
#include <vector>

namespace astream {

/// Types are given as `typeKey` spells them.
struct Decision {
  std::string Instantiation;
  std::string Operand;
  bool OperandIsValue = false;
  std::string Copy; // what is made from the operand before the suspension; empty if nothing is
};

/// By `siteKey`.
using Decisions = std::map<std::string, std::vector<Decision>>;

Decisions readDecisions(clang::ASTContext &Lowered);

// These are the same in the marked source and in the lowered one.

std::string siteKey(const clang::SourceManager &SM, clang::SourceLocation Probe, int Number);
/// Without references and qualifiers.
std::string typeKey(const clang::ASTContext &AST, clang::QualType Type);
/// The template arguments of everything around.
std::string instantiationKey(const clang::DeclContext &Inside);

} // namespace astream

#endif
