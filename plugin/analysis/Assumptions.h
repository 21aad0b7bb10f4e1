// What the lowering of a template took for granted, by the tokens of each expression.
#ifndef ASTREAM_ANALYSIS_ASSUMPTIONS_H
#define ASTREAM_ANALYSIS_ASSUMPTIONS_H

#include "support/Tokens.h"

#include <map>
#include <set>

namespace astream {

/// An operand that C++ evaluates before something which the lowering has moved ahead of its parent.
struct EarlyOperand {
  enum class Treatment {
    Left,       // its parent reads or converts it, later
    ReadScalar, // the same, unless it is a scalar
    Probed,     // the output decides
    List,       // a braced list, whose elements are treated one by one
  };
  Treatment How = Treatment::Left;
  std::string Site; // of the probe
  /// False where C++ itself would let the parent read it later.
  bool Ordered = true;
};

struct Assumptions {
  using Key = std::pair<unsigned, unsigned>;
  static Key key(TokenRange Range) { return {Range.First, Range.Last}; }

  /// Expressions that are evaluated in a statement of their own, and whose value is then kept.
  /// Any other temporary inside them ends too early.
  std::set<Key> Steps;
  /// Those of them that are kept for as long as the variable that they initialize.
  std::set<Key> Extended;
  /// Left folds whose partial results are kept.
  std::set<Key> Folds;
  /// Expressions whose value is kept after an implicit conversion.
  std::set<Key> Conversions;
  /// Those of them that are kept by reference if their type allows. A bit-field's type misleads.
  std::set<Key> References;
  std::map<Key, EarlyOperand> Operands;
  /// The last tokens of calls whose default arguments are kept.
  std::set<unsigned> Defaults;
  /// The `,`, `&&` and `||` that were taken to be the built-in ones.
  std::set<unsigned> Operators;
  /// The `&&` and `||` whose overloads the output finds, if their operands' types lead to them.
  std::set<unsigned> LogicalOperators;
  /// The co_returns whose operand is held as the type that the return type suggests.
  std::set<unsigned> Results;
};

} // namespace astream

#endif
