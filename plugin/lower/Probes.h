// Writes the code by which each instantiation of a template decides how to keep an operand. For the
// `x` of `f(x, co_await g())`:
//
//     static constexpr auto as_probe = [](auto as_it) -> decltype(void(f(as_it(), awaited))) {};
//     using as_value_t = as_::taken<0, decltype(as_probe), ..., decltype((x))>;
//
// runtime/include/astream/detail/v2/operands.hpp has the other half.
#ifndef ASTREAM_LOWER_PROBES_H
#define ASTREAM_LOWER_PROBES_H

#include "lower/Context.h"
#include "lower/Operands.h"

namespace astream {

/// Gives the type that a list initializes, or nothing. It is asked only when a probe needs it.
using ListType = std::function<Text()>;

/// What an operand stands in.
struct Surroundings {
  /// From the operand's parent outward, through braced lists, to the first expression that is none.
  llvm::SmallVector<const clang::Expr *, 2> Parents;
  Text Head;             // the type of the last parent, if that is a list
  Text Rest;             // for the first operand of a fold: its operator and the next operand
  bool Complete = false; // the first list comes whole before the suspension
};

class Probe {
public:
  /// `Hole` has the operand's tokens: for a pack, with the ellipsis.
  Probe(Context &C, const Operand &Part, TokenRange Hole, Surroundings Around);

  /// The type that keeps an operand whose decltype is `Type`. In a pack, that is a pattern.
  Text keeping(const Text &Type);
  /// The same for a literal `0`.
  Text keepingZero(const Text &Type);

  /// The key of its decisions, once there is one.
  std::string Site;

private:
  Text expression(TokenRange Hole, const Text &With);
  Text declare(TokenRange Hole, const Text &With);
  Text place();
  Text byValue(const Text &Type);
  Text address(const clang::Expr &Callee, unsigned Index, Text &Object);

  Context &C;
  const Operand &Part;
  const TokenRange Hole;
  const Surroundings Around;
  const bool Pack;
};

bool isList(const clang::Expr &E);

/// The object of a member access, as an expression. Nothing for any other expression.
struct MemberAccess {
  const clang::Expr *Base; // null for an implicit `this`
  bool Arrow;
  clang::DeclarationName Name;
  bool Plain; // its name has no qualifier and no template arguments

  Text object(Context &C) const;
};
std::optional<MemberAccess> unresolvedMember(const clang::Expr &E);

} // namespace astream

#endif
