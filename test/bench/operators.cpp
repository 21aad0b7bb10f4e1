// The long stream, put together from the library's operators.
#include "column.hpp"
#include "lowered.hpp"

#include <astream/operators.hpp>

namespace bench::COLUMN {

const bool added = add(NAME, "long", [](number count) {
  return drive(astream::iota(number{0}, count) |
               astream::filter([](number item) { return wanted(opaque(item)); }) |
               astream::transform([](number item) { return mapped(item); }) | astream::sum());
});

} // namespace bench::COLUMN
