// Every operator beside a plain loop that does the same. `Kind` supplies sources and callables.
#ifndef ASTREAM_TEST_CONTRACT_TABLE_HPP
#define ASTREAM_TEST_CONTRACT_TABLE_HPP

#include "contract.hpp"

#include <astream/operators.hpp>

#include <algorithm>
#include <numeric>

namespace contract {

using fakes::numbers;
using fakes::value;
using fakes::world;
using stream = astream::enumerable<int>;
using token = const astream::cancellation_token&;

inline int mix(int a, int b) { return (a * 31 + b + 1) % 10007; }
inline bool small(int x) { return x < 7; }
inline bool huge(int x) { return x > 8; }
inline int bucket(int x) { return x % 3; }
inline int twice(int x) { return 2 * x; }
inline numbers copies(int x) { return numbers(static_cast<std::size_t>(x % 3), x); }

/// Reduces an operator's result to a number.
struct digest {
  template <class T> int operator()(const T& item) const { return static_cast<int>(item); }
  int operator()(const fakes::box& item) const { return item.value(); }
  template <class T> int operator()(const std::vector<T>& items) const {
    int all = 0;
    for (const T& item : items) all = mix(all, (*this)(item));
    return all;
  }
  template <class A, class B> int operator()(const std::pair<A, B>& both) const {
    return mix((*this)(both.first), (*this)(both.second));
  }
  template <class A, class B> int operator()(const std::tuple<A, B>& both) const {
    return mix((*this)(std::get<0>(both)), (*this)(std::get<1>(both)));
  }
};
template <class S> stream digested(S items) {
  return std::move(items) | astream::transform(digest());
}

/// A model from its loop's body, which is given the output, the input and a position.
template <class Step> auto loop(Step step) {
  return [step](const numbers& in) {
    numbers out;
    for (std::size_t i = 0; i < in.size(); ++i) step(out, in, i);
    return out;
  };
}
#define EACH(statement)                                                                            \
  loop([](numbers& out, const numbers& in, std::size_t i) {                                        \
    [[maybe_unused]] const int x = in[i];                                                          \
    statement;                                                                                     \
  })
#define PIPE(...) [](world& w) { return digested(Kind::source(w) | astream::__VA_ARGS__); }
#define END(...)                                                                                   \
  [](world& w) {                                                                                   \
    return awaited([&w](token stop) { return Kind::source(w) | astream::__VA_ARGS__; });           \
  }
#define GIVES(...) [](const numbers& in) { return numbers{static_cast<int>(__VA_ARGS__)}; }

inline numbers same(const numbers& in) { return in; }
const auto doubled = EACH(out.push_back(2 * x));
inline numbers two_runs(const numbers& in) {
  numbers out = in;
  out.insert(out.end(), in.begin(), in.end());
  return out;
}
const auto threes = EACH(if (i % 3 == 0) out.push_back(0); out.back() = mix(out.back(), x));
inline numbers groups(const numbers& in) {
  numbers keys, out;
  for (int x : in)
    if (!std::count(keys.begin(), keys.end(), bucket(x))) keys.push_back(bucket(x));
  for (int key : keys) {
    int members = 0;
    for (int x : in)
      if (bucket(x) == key) members = mix(members, x);
    out.push_back(mix(key, members));
  }
  return out;
}
inline numbers by_bucket(const numbers& in) {
  numbers out;
  for (int key = 0; key < 3; ++key)
    for (int x : in)
      if (bucket(x) == key) out.push_back(x);
  return out;
}

template <class Kind> std::vector<entry> sequential_entries() {
  return {
      {"as_stream", plain, PIPE(as_stream()), same},
      {"filter", calls, PIPE(filter(Kind::call(w, small))), EACH(if (small(x)) out.push_back(x))},
      {"transform", calls, PIPE(transform(Kind::call(w, twice))), doubled},
      {"flat_map", calls, PIPE(flat_map(Kind::call(w, copies))),
       EACH(for (int n = 0; n < x % 3; ++n) out.push_back(x))},
      {"take", plain, PIPE(take(4)), EACH(if (i < 4) out.push_back(x))},
      {"take_while", calls, PIPE(take_while(Kind::call(w, small))),
       EACH(if (out.size() == i && small(x)) out.push_back(x))},
      {"drop", plain, PIPE(drop(2)), EACH(if (i >= 2) out.push_back(x))},
      {"drop_while", calls, PIPE(drop_while(Kind::call(w, small))),
       EACH(if (!out.empty() || !small(x)) out.push_back(x))},
      {"enumerate", plain, PIPE(enumerate()), EACH(out.push_back(mix(static_cast<int>(i), x)))},
      {"chunk", plain, PIPE(chunk(3)), threes},
      {"scan", calls, PIPE(scan(5, Kind::call(w, mix))),
       EACH(out.push_back(mix(i ? out.back() : 5, x)))},
      {"tap", calls, PIPE(tap(Kind::call(w, twice))), same},
      {"distinct", calls, PIPE(distinct(Kind::call(w, twice))),
       EACH(if (!std::count(out.begin(), out.end(), x)) out.push_back(x))},
      {"distinct_until_changed", calls, PIPE(distinct_until_changed(Kind::call(w, bucket))),
       EACH(if (i == 0 || bucket(in[i - 1]) != bucket(x)) out.push_back(x))},
      {"group_by", calls, PIPE(group_by(Kind::call(w, bucket))), groups},
      {"order_by", calls, PIPE(order_by(Kind::call(w, bucket))), by_bucket},
      {"catch_error", recovers | calls_on_error,
       PIPE(catch_error([&w](const std::exception_ptr&) { return Kind::call(w, +[] {})(); })),
       same},
      {"retry", calls_on_error,
       PIPE(retry(2, [&w](const std::exception_ptr&,
                          std::size_t) { return Kind::call(w, +[] { return true; })(); })),
       same},
      {"concat", plain,
       [](world& w) { return digested(astream::concat(Kind::source(w), Kind::source(w))); },
       two_runs},
      {"zip", plain,
       [](world& w) { return digested(astream::zip(Kind::source(w), Kind::source(w))); },
       EACH(out.push_back(mix(x, x)))},
  };
}

template <class Kind> std::vector<entry> concurrent_entries() {
  using std::chrono::hours;
  return {
      {"merge", unordered,
       [](world& w) { return digested(astream::merge(Kind::source(w), Kind::source(w))); },
       two_runs},
      {"transform_concurrent", calls, PIPE(transform_concurrent(3, Kind::call(w, twice))), doubled},
      {"transform_unordered", calls | unordered, PIPE(transform_unordered(3, Kind::call(w, twice))),
       doubled},
      {"prefetch", plain, PIPE(prefetch(3)), same},
      {"timeout", plain, PIPE(timeout(hours(1))), same},
      {"throttle", plain, PIPE(throttle(std::chrono::microseconds(20))), same},
      {"chunk_timeout", plain, PIPE(chunk_timeout(3, hours(1))), threes},
  };
}

template <class T> using maker = std::function<astream::task<T>(token)>;
template <class T> stream awaited_erased(maker<T> make) {
  return digested(astream::repeat(0) | astream::take(1) |
                  astream::transform([make](int, token stop) { return make(stop); }));
}
/// The result of `make(token)`, a task, as a stream of one item.
template <class F> stream awaited(F make) {
  return awaited_erased<typename std::invoke_result_t<F, token>::value_type>(make);
}

template <class Kind> std::vector<entry> end_entries() {
  const auto sum = [](world& w) {
    return awaited([&w](token stop) { return Kind::addable(w) | astream::sum(stop); });
  };
  const auto for_each = [](world& w) {
    return fakes::one_item([&w](token stop) {
      const auto seen = std::make_shared<int>(0);
      const auto note = [seen](int x) { *seen = mix(*seen, x); };
      return fakes::then_read(Kind::source(w) | astream::for_each(Kind::call(w, note), stop), seen);
    });
  };
  return {
      {"to", plain, END(to<std::vector>(stop)), GIVES(digest()(in))},
      {"for_each", calls, for_each, GIVES(digest()(in))},
      {"fold", calls, END(fold(0, Kind::call(w, mix), stop)), GIVES(digest()(in))},
      {"count", plain, END(count(stop)), GIVES(in.size())},
      {"sum", plain, sum, GIVES(std::accumulate(in.begin(), in.end(), 0))},
      {"min", needs_an_item, END(min(stop)), GIVES(*std::min_element(in.begin(), in.end()))},
      {"max", needs_an_item, END(max(stop)), GIVES(*std::max_element(in.begin(), in.end()))},
      {"first", needs_an_item, END(first(stop)), GIVES(in.front())},
      {"last", needs_an_item, END(last(stop)), GIVES(in.back())},
      {"any_of", calls, END(any_of(Kind::call(w, huge), stop)),
       GIVES(std::any_of(in.begin(), in.end(), huge))},
      {"all_of", calls, END(all_of(Kind::call(w, small), stop)),
       GIVES(std::all_of(in.begin(), in.end(), small))},
      {"contains", plain, END(contains(5, stop)), GIVES(std::count(in.begin(), in.end(), 5) > 0)},
  };
}

template <class Kind> std::vector<entry> all_entries() {
  std::vector<entry> all = sequential_entries<Kind>();
  for (const auto& more : {concurrent_entries<Kind>(), end_entries<Kind>()})
    all.insert(all.end(), more.begin(), more.end());
  return all;
}

} // namespace contract

#endif
