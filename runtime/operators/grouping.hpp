// Operators that remember items or their keys.
#ifndef ASTREAM_OPERATORS_GROUPING_HPP
#define ASTREAM_OPERATORS_GROUPING_HPP

#include <astream/detail/operators/late_items.hpp>
#include <astream/operators/adaptor.hpp>
#include <astream/operators/errors.hpp>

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
  ASTREAM_OPERATOR_NEEDS(
      "distinct needs a callable that takes the stream's item and returns its key",
      gives<a_value, A, item_ref<S>>);

  template <class S, class F = item_itself>
  [[async_iterator]] static inline_enumerable<item_of<S>>
  run(S source, F key = {}, [[enumerator_cancellation]] cancellation_token stop = {}) {
    key_numbers<key_of<S, F>> seen;
    for co_await (auto&& item : detail::upstream(source, stop)) {
      item_call<F, S> frame;
      if (seen.add(co_await frame.call(key, stop, item)).second)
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
  ASTREAM_OPERATOR_NEEDS(
      "distinct_until_changed needs a callable that takes the stream's item and returns its key",
      gives<a_value, A, item_ref<S>>);

  template <class S, class F = item_itself>
  [[async_iterator]] static inline_enumerable<item_of<S>>
  run(S source, F key = {}, [[enumerator_cancellation]] cancellation_token stop = {}) {
    std::optional<key_of<S, F>> previous;
    for co_await (auto&& item : detail::upstream(source, stop)) {
      item_call<F, S> frame;
      if (detail::replace_if_changed(previous, co_await frame.call(key, stop, item)))
        co_yield detail::pass<item_of<S>>(item);
    }
  }
};

template <class Table, class S, class F>
[[async]] inline_task<> fill_table(Table& table, S& source, F& key,
                                   const cancellation_token& stop) {
  for co_await (auto&& item : detail::upstream(source, stop)) {
    item_call<F, S> frame;
    key_of<S, F> name = co_await frame.call(key, stop, item);
    table.add(std::move(name), detail::keep<item_of<S>>(item));
  }
}

/// Reads the whole source into a `Table`, and then gives that table's rows.
///
/// After an error the rows are those of a part of the source, and so the error is thrown even at a
/// consumer that stops early: it must not take the first row for that of the whole.
template <class Table, class S, class F>
[[async_iterator]] inline_enumerable<typename Table::row>
table_rows(S source, F key, typename Table::options options,
           [[enumerator_cancellation]] cancellation_token stop = {}) {
  Table table;
  held_error error;
  co_await detail::note_error(detail::fill_table(table, source, key, stop), error);
  [[defer]] { detail::rethrow_if_set(error); }
  table.finish(options);
  late_items late(stop);
  for (std::size_t i = 0; i < table.size(); ++i) {
    const late_items::holding rest(late, table.size() - i - 1);
    co_yield std::move(table[i]);
  }
}

template <class Key, class T> class group_table {
public:
  using row = std::pair<Key, std::vector<T>>;
  struct options {};

  void add(Key&& name, T&& item) {
    const std::pair<std::size_t, bool> found = numbers_.add(name);
    if (found.second) groups_.emplace_back(std::move(name), std::vector<T>());
    groups_[found.first].second.push_back(std::move(item));
  }
  void finish(options) const noexcept {}
  std::size_t size() const noexcept { return groups_.size(); }
  row& operator[](std::size_t position) noexcept { return groups_[position]; }

private:
  std::vector<row> groups_;
  key_numbers<Key> numbers_;
};

struct group_by_op : may_join_items, stores_items {
  ASTREAM_OPERATOR_NEEDS(
      "group_by needs a callable that takes the stream's item and returns its key",
      gives<a_value, A, item_ref<S>>);

  template <class S, class F> static auto run(S source, F key, cancellation_token stop = {}) {
    using table = group_table<key_of<S, F>, owned<item_of<S>>>;
    return detail::table_rows<table>(std::move(source), std::move(key), {}, std::move(stop));
  }
};

template <class Key, class T, class Less> class sorted_table {
public:
  using row = T;
  using options = Less;

  void add(Key&& name, T&& item) {
    items_.push_back(std::move(item));
    places_.emplace_back(std::move(name), items_.size() - 1);
  }
  /// Equal keys keep their order.
  void finish(Less& less) {
    std::sort(places_.begin(), places_.end(), [&less](const auto& a, const auto& b) {
      return less(a.first, b.first) || (a.second < b.second && !less(b.first, a.first));
    });
  }
  std::size_t size() const noexcept { return places_.size(); }
  decltype(auto) operator[](std::size_t position) { return items_[places_[position].second]; }

private:
  std::vector<T> items_;
  std::vector<std::pair<Key, std::size_t>> places_;
};

struct order_by_op : keeps_size, stores_items {
  ASTREAM_OPERATOR_NEEDS(
      "order_by needs a callable that takes the stream's item and returns its key",
      gives<a_value, A, item_ref<S>>);

  template <class S, class F, class Less = std::less<>>
  static auto run(S source, F key, Less less = {}, cancellation_token stop = {}) {
    using table = sorted_table<key_of<S, F>, owned<item_of<S>>, Less>;
    return detail::table_rows<table>(std::move(source), std::move(key), std::move(less),
                                     std::move(stop));
  }
};

template <class S>
[[async_iterator]] inline_enumerable<std::vector<owned<item_of<S>>>>
chunks(S source, std::size_t size, [[enumerator_cancellation]] cancellation_token stop = {}) {
  std::vector<owned<item_of<S>>> batch;
  held_error error;
  for co_await (auto&& item : detail::until_error(source, error, stop)) {
    batch.push_back(detail::keep<item_of<S>>(item));
    if (batch.size() < size) continue;
    co_yield std::move(batch);
    batch.clear();
    batch.reserve(size); // not for the first: `size` may be far more than the source has
  }
  if (!batch.empty()) co_yield std::move(batch);
  detail::rethrow_if_set(error);
}

struct chunk_op {
  static size_bounds hint(size_bounds all, item_count size) {
    const std::size_t each = size.positive("astream: chunk needs a size above 0");
    if (all == size_bounds::endless()) return all;
    const auto needed = [each](std::size_t n) { return n / each + (n % each != 0); };
    if (!all.upper) return {needed(all.lower)};
    return {needed(all.lower), needed(*all.upper)};
  }
  template <class S> static auto run(S source, item_count size) {
    return detail::chunks(std::move(source), size.value);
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
