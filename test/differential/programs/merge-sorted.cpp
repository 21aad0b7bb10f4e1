// A k-way merge of sorted streams through a heap, for any item type and ordering.
#include "trace.hpp"

#include <queue>
#include <vector>

template <class T> [[async_iterator]] astream::enumerable<T> slowly(std::vector<T> values) {
  t::noisy open("run of " + std::to_string(values.size()));
  for (auto it = values.begin(), end = values.end(); it != end; ++it)
    co_yield co_await t::later(*it);
}

template <class T, class Less = std::less<T>>
[[async_iterator]] astream::enumerable<T> merge_sorted(std::vector<astream::enumerable<T>> inputs,
                                                       Less less = {}) {
  struct head {
    T value;
    std::size_t source;
  };
  auto comes_later = [&less](const head& a, const head& b) { return less(b.value, a.value); };
  std::priority_queue<head, std::vector<head>, decltype(comes_later)> heads(comes_later);

  std::vector<astream::enumerator<T>> cursors;
  cursors.reserve(inputs.size());
  for (auto& input : inputs) {
    auto& cursor = cursors.emplace_back(input.get_async_enumerator());
    if (co_await cursor.move_next_async()) heads.push({cursor.current(), cursors.size() - 1});
  }
  while (!heads.empty()) {
    const auto [value, source] = heads.top();
    heads.pop();
    co_yield value;
    if (auto next = co_await cursors[source].next()) heads.push(head{std::move(*next), source});
  }
  for (auto& cursor : cursors) co_await cursor.dispose_async();
}

int main() {
  t::drain(
      merge_sorted<int>({slowly<int>({1, 4, 9}), slowly<int>({}), slowly<int>({2, 3, 5, 11})}));
  auto longer = [](const std::string& a, const std::string& b) { return a.size() > b.size(); };
  t::drain(merge_sorted<std::string>(
      {slowly<std::string>({"mississippi", "nile", "po"}), slowly<std::string>({"danube", "exe"})},
      longer));
}
