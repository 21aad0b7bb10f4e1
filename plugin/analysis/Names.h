// What becomes of a body's names if it moves into a member function of a local class, whose members
// are its parameters and its hoisted locals.
//
//     int row = 0;                  a member `row`, unless that would hide another `row` from
//     co_yield next(row);           the rest of the body; `next` needs an object, as `this` is lost
#ifndef ASTREAM_ANALYSIS_NAMES_H
#define ASTREAM_ANALYSIS_NAMES_H

#include "analysis/Body.h"

#include "llvm/ADT/StringSet.h"

#include <set>

namespace astream {

/// What every machine class declares.
constexpr llvm::StringLiteral MachineMembers[] = {
    "state",         "disposeMode",   "current",           "move_next",
    "astream_facts", "astream_notes", "astream_parameters"};

struct NameFacts {
  /// Why the body cannot move there, as it follows "because".
  std::optional<std::string> Obstacle;

  std::set<unsigned> ExplicitThis;
  std::set<unsigned> ImplicitThis;    // the first token of a member's name
  std::set<unsigned> MemberTemplates; // names that will need the `template` keyword

  /// The locals that cannot give their name to a member.
  llvm::DenseSet<const clang::ValueDecl *> Displaced;
  /// The words in nested functions, which cannot capture a member.
  llvm::StringSet<> InNestedFunctions;
  llvm::StringSet<> Macros, InMacros; // those that the body invokes, and the words that they give
  llvm::StringSet<> ReturnTypes;      // the words after an arrow that is no member access

  bool QualifiedThis = false; // it is, or stands in, a const or volatile member function
  /// Whether a destructor may be one that only this function can call.
  bool NeedsAccess = false;

  bool usesThis() const { return !ExplicitThis.empty() || !ImplicitThis.empty(); }
};

NameFacts analyzeNames(const Source &Src, const MarkedFunction &F, const BodyFacts &Facts);

} // namespace astream

#endif
