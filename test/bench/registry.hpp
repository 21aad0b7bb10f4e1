// What the linked columns have added.
#ifndef ASTREAM_BENCH_REGISTRY_HPP
#define ASTREAM_BENCH_REGISTRY_HPP

#include "column.hpp"

#include <map>
#include <string>

namespace bench {

template <class Function> auto& table() {
  static std::map<std::string, std::map<std::string, Function>> by_row_and_column;
  return by_row_and_column;
}

/// How many items one run of a row handles. Those with a system call for each item take fewer.
inline number items_of(const std::string& row) {
  return (row == "packets1" ? 1 : 64) * words_per_page;
}

/// The calls of operator new since `start_metering`.
std::size_t allocations();

} // namespace bench

#endif
