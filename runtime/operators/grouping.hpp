// Operators that remember items or their keys.
#ifndef ASTREAM_OPERATORS_GROUPING_HPP
#define ASTREAM_OPERATORS_GROUPING_HPP

#include <astream/operators/adaptor.hpp>

#include <algorithm>
#include <map>
#include <unordered_map>
#include <vector>

namespace astream {
namespace detail {

template <class S, class F> using key_of = owned<call_result<F, item_ref<S>>>;

/// Numbers keys in the order that they first appear. It hashes them if it can, and else sorts them.
template <class Key> class key_numbers {
public:
  /// The key's number, and whether it is new.
  template <class K> std::pair<std::size_t, bool> add(K&& key) {
    const auto [place, fresh] = numbers_.try_emplace(std::forward<K>(key), numbers_.size());
    return {place->second, fresh};
  }

private:
  std::conditional_t<std::is_default_constructible_v<std::hash<Key>>,
                     std::unordered_map<Key, std::size_t>, std::map<Key, std::size_t>>
      numbers_;
};

/// Leaves at least one item of a source that has any.
struct may_join_items {
  template <class... As> static size_bounds hint(size_bounds all, const As&...) {
    return {all.lower > 0 ? 1U : 0U, all.upper};
  }
};

struct distinct_op : may_join_items {
  template <class S, class F = item_itself>
  [[async_iterator]] static inline_enumerable<item_of<S>>
  run(S source, F key = {}, [[enumerator_cancellation]] cancellation_token stop = {}) {
    key_numbers<key_of<S, F>> seen;
    for co_await (auto&& item : detail::upstream(source, stop)) {
      if (seen.add(co_await detail::call(key, stop, item)).second)
        co_yield detail::pass<item_of<S>>(item);
    }
  }
};

template <class Key, class K> bool replace_if_changed(std::optional<Key>& previous, K&& key) {
  if (previous && *previous == key) return false;
  previous.emplace(std::forward<K>(key));
  return true;
}

struct distinct_until_changed_op : may_join_items {
  template <class S, class F = item_itself>
  [[async_iterator]] static inline_enumerable<item_of<S>>
  run(S source, F key = {}, [[enumerator_cancellation]] cancellation_token stop = {}) {
    std::optional<key_of<S, F>> previous;
    for co_await (auto&& item : detail::upstream(source, stop)) {
      if (detail::replace_if_changed(previous, co_await detail::call(key, stop, item)))
        co_yield detail::pass<item_of<S>>(item);
    }
  }
};

struct group_by_op : may_join_items {
  template <class S, class F, class Group = std::pair<key_of<S, F>, std::vector<owned<item_of<S>>>>>
  [[async_iterator]] static inline_enumerable<Group>
  run(S source, F key, [[enumerator_cancellation]] cancellation_token stop = {}) {
    std::vector<Group> groups;
    key_numbers<key_of<S, F>> numbers;
    for co_await (auto&& item : detail::upstream(source, stop)) {
      key_of<S, F> name = co_await detail::call(key, stop, item);
      const std::pair<std::size_t, bool> found = numbers.add(name);
      if (found.second) groups.emplace_back(std::move(name), typename Group::second_type());
      groups[found.first].second.push_back(detail::keep<item_of<S>>(item));
    }
    for (Group& group : groups) co_yield std::move(group);
  }
};

/// Sorts pairs of a key and a position. Equal keys keep their order.
template <class Key, class Less>
void sort_by_key(std::vector<std::pair<Key, std::size_t>>& places, Less& less) {
  std::sort(places.begin(), places.end(), [&less](const auto& a, const auto& b) {
    return less(a.first, b.first) || (a.second < b.second && !less(b.first, a.first));
  });
}

struct order_by_op : keeps_size {
  template <class S, class F, class Less = std::less<>>
  [[async_iterator]] static inline_enumerable<owned<item_of<S>>>
  run(S source, F key, Less less = {}, [[enumerator_cancellation]] cancellation_token stop = {}) {
    std::vector<owned<item_of<S>>> items;
    std::vector<std::pair<key_of<S, F>, std::size_t>> places;
    for co_await (auto&& item : detail::upstream(source, stop)) {
      places.emplace_back(co_await detail::call(key, stop, item), items.size());
      items.push_back(detail::keep<item_of<S>>(item));
    }
    detail::sort_by_key(places, less);
    for (const auto& place : places) co_yield std::move(items[place.second]);
  }
};

template <class S>
[[async_iterator]] inline_enumerable<std::vector<owned<item_of<S>>>>
chunks(S source, std::size_t size, [[enumerator_cancellation]] cancellation_token stop = {}) {
  std::vector<owned<item_of<S>>> batch;
  for co_await (auto&& item : detail::upstream(source, stop)) {
    batch.push_back(detail::keep<item_of<S>>(item));
    if (batch.size() < size) continue;
    co_yield std::move(batch);
    batch.clear();
    batch.reserve(size); // not for the first: `size` may be far more than the source has
  }
  if (!batch.empty()) co_yield std::move(batch);
}

struct chunk_op {
  static size_bounds hint(size_bounds all, item_count size) {
    if (size.value == 0 || all == size_bounds::endless()) return all;
    const auto needed = [&](std::size_t n) { return n / size.value + (n % size.value != 0); };
    if (!all.upper) return {needed(all.lower)};
    return {needed(all.lower), needed(*all.upper)};
  }
  template <class S> static auto run(S source, item_count size) {
    return detail::chunks(std::move(source), size.positive("astream: chunk needs a size above 0"));
  }
};

} // namespace detail

/// `distinct(key = item)`: the first item with each key.
inline constexpr detail::adaptor<detail::distinct_op, 0> distinct{};
/// `distinct_until_changed(key = item)`: the first item of each run of equal keys.
inline constexpr detail::adaptor<detail::distinct_until_changed_op, 0> distinct_until_changed{};
/// `group_by(key)`: reads the whole source, and gives pairs of a key and a vector of its items.
inline constexpr detail::adaptor<detail::group_by_op, 1> group_by{};
/// `order_by(key, less = <)`: reads the whole source, and gives its items stably sorted.
inline constexpr detail::adaptor<detail::order_by_op, 1> order_by{};
/// `chunk(n)`: vectors of n items; the last may be shorter.
inline constexpr detail::adaptor<detail::chunk_op, 1> chunk{};

} // namespace astream

#endif
