// Marked functions as the sources, the callables and the consumers of the library's operators.
#include "trace.hpp"

#include <astream/operators.hpp>

using t::say;

[[async_iterator]] astream::inline_enumerable<int> numbers(int first, int last) {
  [[defer]] { say("closed ", co_await t::later(first)); }
  for (int n = first; n <= last; ++n) co_yield co_await t::later(n);
}

[[async]] astream::task<bool> odd(int n) { co_return co_await t::later(n % 2 != 0); }

[[async]] astream::task<> consume() {
  const auto square = [] [[async]] (int n) -> astream::inline_task<int> { co_return n* n; };
  for co_await (int n : numbers(1, 9) | astream::filter(odd) | astream::transform(square) |
                            astream::take(3))
    say(n);
  const astream::enumerable<int> erased = numbers(10, 12);
  for co_await (auto [left, right] : astream::zip(erased, numbers(20, 21))) say(left, ' ', right);
  say(co_await (astream::merge(erased, erased) | astream::sum()));
}

int main() { t::run(consume()); }
