// The table of operators that contract_test.cpp holds to the rules which they all share.
#ifndef ASTREAM_TEST_CONTRACT_HPP
#define ASTREAM_TEST_CONTRACT_HPP

#include "world.hpp"

#include <string>

namespace contract {

enum traits : unsigned {
  plain = 0,
  calls = 1,         // it has a callable
  unordered = 2,     // the order of its items is open
  recovers = 4,      // it does not pass an error from upstream on
  needs_an_item = 8, // an empty source is an invalid_operation
  calls_on_error = 16
};

struct entry {
  std::string name;
  unsigned traits;
  /// The operator over the world's sources, with each result reduced to a number.
  std::function<astream::enumerable<int>(fakes::world&)> build;
  /// The same, as a plain loop.
  std::function<fakes::numbers(const fakes::numbers&)> model;
};

/// Items that cannot be copied, and callables that return values.
std::vector<entry> owned_entries();
/// Items that are lent, and callables that return awaitables.
std::vector<entry> lent_entries();

} // namespace contract

#endif
