#include "contract_table.hpp"

namespace contract {
namespace {

struct owned_kind {
  static auto source(world& w) { return fakes::boxes(w); }
  static auto addable(world& w) { return source(w) | astream::transform(&fakes::box::value); }

  template <class F> static auto call(world& w, F f) {
    return [&w, f](const auto&... items) {
      w.count_call();
      return f(value(items)...);
    };
  }
};

} // namespace

std::vector<entry> owned_entries() { return all_entries<owned_kind>(); }

} // namespace contract
