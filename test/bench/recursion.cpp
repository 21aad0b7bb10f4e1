// A tree of `elements_of`, at the end of a short or a long chain of them. Every node gives one
// item.
#include "lowered.hpp"

namespace bench::COLUMN {
namespace {

[[async_iterator]] astream::enumerable<number> walk(number first, number last, number chain) {
  co_yield opaque(first++);
  const number middle = chain > 0 ? last : first + (last - first) / 2;
  if (first < middle) co_yield astream::elements_of(walk(first, middle, chain - (chain > 0)));
  if (middle < last) co_yield astream::elements_of(walk(middle, last, 0));
}

[[iterator]] astream::generator<number> walk_at_once(number first, number last, number chain) {
  co_yield opaque(first++);
  const number middle = chain > 0 ? last : first + (last - first) / 2;
  if (first < middle)
    co_yield astream::elements_of(walk_at_once(first, middle, chain - (chain > 0)));
  if (middle < last) co_yield astream::elements_of(walk_at_once(middle, last, 0));
}

[[async]] astream::task<number> sum(number count, number chain) {
  number total = 0;
  for co_await (number item : walk(0, count, chain)) total += item;
  co_return total;
}

number sum_at_once(number count, number chain) {
  number total = 0;
  for (const number item : walk_at_once(0, count, chain)) total += item;
  return total;
}

const bool added[] = {
    add("plain", "recursion", [](number n) { return n * (n - 1) / 2; }),
    add("enumerable10", "recursion", [](number n) { return drive(sum(n, 10)); }),
    add("enumerable10000", "recursion", [](number n) { return drive(sum(n, 10'000)); }),
    add("generator10", "recursion", [](number n) { return sum_at_once(n, 10); }),
    add("generator10000", "recursion", [](number n) { return sum_at_once(n, 10'000); }),
};

} // namespace
} // namespace bench::COLUMN
