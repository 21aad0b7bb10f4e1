#include "contract_table.hpp"

namespace contract {
namespace {

struct lent_kind {
  static auto source(world& w) { return fakes::lent(w); }
  static auto addable(world& w) { return source(w); }

  /// The items are read only after a suspension, so they must still be there.
  template <class F> static auto call(world& w, F f) {
    return [&w, f](const auto&... items) {
      return fakes::after_a_turn([&w, f, &items...] {
        w.count_call();
        return f(items...);
      });
    };
  }
};

} // namespace

std::vector<entry> lent_entries() { return all_entries<lent_kind>(); }

} // namespace contract
