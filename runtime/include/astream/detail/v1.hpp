// Version 1 of the support layer: everything that generated code names.
//
// Rewritten source gets checked in, so whatever astream::detail::v1 offers must keep working. A
// lowering that needs it changed gets a v2 beside it.
#ifndef ASTREAM_DETAIL_V1_HPP
#define ASTREAM_DETAIL_V1_HPP

#include <astream/detail/cleanup.hpp>
#include <astream/detail/declarations.hpp>
#include <astream/detail/folds.hpp>
#include <astream/generator.hpp>
#include <astream/inline_enumerable.hpp>
#include <astream/inline_task.hpp>

namespace astream::detail {

/// For each return type of a marked function: its kind of run, and how a call becomes one.
template <class R> struct return_traits;

template <class T> struct return_traits<enumerable<T>> {
  using run = iterator_run<T>;
  template <class Recipe> static enumerable<T> wrap(Recipe&& call) {
    stream_source<T>* source = create<erased_source<Recipe>>(std::in_place, std::move(call));
    return access::make<enumerable<T>>(source);
  }
};
template <class T> struct return_traits<enumerator<T>> {
  using run = iterator_run<T>;
  template <class Recipe> static enumerator<T> wrap(Recipe&& call) {
    stream_node<T>* stream = create<lone_stream<Recipe>>(std::move(call));
    return access::make<enumerator<T>>(stream);
  }
};
template <class T> struct return_traits<inline_enumerable<T>> {
  using run = iterator_run<T>;
  template <class Recipe> static auto wrap(Recipe&& call) {
    return inline_enumerable_of<Recipe>(std::move(call));
  }
};
template <class T> struct return_traits<generator<T>> {
  using run = iterator_run<T>;
  template <class Recipe> static generator<T> wrap(Recipe&& call) {
    generator_node<T>* items = create<erased_generator<Recipe>>(std::move(call));
    return access::make<generator<T>>(items);
  }
};
template <class T> struct return_traits<task<T>> {
  using run = task_run<T>;
  template <class Recipe> static task<T> wrap(Recipe&& call) {
    task_node<T>* work = create<erased_task<Recipe>>(std::move(call));
    return access::make<task<T>>(work);
  }
};
template <class T> struct return_traits<inline_task<T>> {
  using run = task_run<T>;
  template <class Recipe> static auto wrap(Recipe&& call) {
    return inline_task_of<Recipe>(std::move(call));
  }
};

namespace v1 {

using detail::loop;
using detail::step;
template <class E> using await = await_site<E>;

/// `R` is a marked function's return type, as written.
template <class R> using run = typename return_traits<std::remove_cv_t<R>>::run;
template <class R> using item = typename run<R>::value_type;
template <class R> using current = typename run<R>::current_type;

/// Takes over a call's body and arguments, and runs nothing.
template <class R, class Machine, class... Ps, class Body>
auto kick_off(Body& body, unref<typename parameter<Ps>::declared>&... arguments) {
  using call = recipe<Machine, run<R>, Body, std::index_sequence_for<Ps...>, Ps...>;
  return return_traits<std::remove_cv_t<R>>::wrap(call(body, arguments...));
}

} // namespace v1

namespace unlowered {

/// The analysis reads `for co_await (x : e)` as `for (x : co_await loop_source<ByValue>(e))`.
template <class Item> struct loop_range {
  const loop_range& begin() const noexcept { return *this; }
  const loop_range& end() const noexcept { return *this; }
  bool operator!=(const loop_range&) const noexcept { return false; }
  void operator++() const noexcept {}
  Item operator*() const noexcept { std::abort(); }
};

template <bool ByValue, class E> auto loop_source(E&&) {
  static_assert(is_stream<E>,
                "astream: 'for co_await' needs an enumerable or an enumerator: a type "
                "with get_async_enumerator(), or with an awaitable move_next_async() "
                "and current()");
  if constexpr (!is_stream<E>)
    return awaited<loop_range<int>>();
  else if constexpr (ByValue)
    return awaited<loop_range<decltype(std::declval<loop<E>&>().take())>>();
  else
    return awaited<loop_range<decltype(std::declval<loop<E>&>().current())>>();
}

} // namespace unlowered
} // namespace astream::detail

#endif
