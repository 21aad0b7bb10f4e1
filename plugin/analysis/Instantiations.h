// A template is lowered once, from its text alone. This checks each instantiation against what that
// lowering assumed, and never changes the output.
#ifndef ASTREAM_ANALYSIS_INSTANTIATIONS_H
#define ASTREAM_ANALYSIS_INSTANTIATIONS_H

#include "analysis/Body.h"

#include <set>

namespace astream {

struct Assumptions {
  using Key = std::pair<unsigned, unsigned>;
  static Key key(TokenRange Range) { return {Range.First, Range.Last}; }

  /// Expressions that are evaluated in a statement of their own, and whose value is then kept.
  /// Any other temporary inside them ends too early.
  std::set<Key> Steps;
  /// Expressions whose value is kept after an implicit conversion.
  std::set<Key> Conversions;
  /// Those of them that are kept by reference if their type allows. A bit-field's type misleads.
  std::set<Key> References;
  /// Operands that are read before a suspension if they are scalars.
  std::set<Key> Read;
  /// Elements of braced lists that are otherwise not read until after it.
  std::set<Key> Unread;
  /// The last tokens of calls whose default arguments are kept.
  std::set<unsigned> Defaults;
  /// The `,`, `&&` and `||` that were taken to be the built-in ones.
  std::set<unsigned> Operators;
};

void checkInstantiations(const Source &Src, const MarkedFunction &F, const BodyFacts &Facts,
                         const Assumptions &Assumed);

} // namespace astream

#endif
