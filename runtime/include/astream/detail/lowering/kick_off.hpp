// How a call of a marked function becomes its return type.
#ifndef ASTREAM_DETAIL_LOWERING_KICK_OFF_HPP
#define ASTREAM_DETAIL_LOWERING_KICK_OFF_HPP

#include <astream/detail/lowering/declarations.hpp>
#include <astream/detail/native/native_body.hpp>
#include <astream/detail/protocol/loop.hpp>
#include <astream/generator.hpp>
#include <astream/inline_enumerable.hpp>
#include <astream/inline_task.hpp>

namespace astream::detail {

/// For each return type of a marked function: its kind of run, and how a call becomes one.
template <class R> struct return_traits;

template <class T> struct return_traits<enumerable<T>> {
  using run = iterator_run<T>;
  template <class Recipe, class... Parts> static enumerable<T> wrap(Parts&... parts) {
    stream_source<T>* source = create<erased_source<Recipe>>(std::in_place, parts...);
    return access::make<enumerable<T>>(source);
  }
};
template <class T> struct return_traits<enumerator<T>> {
  using run = iterator_run<T>;
  template <class Recipe, class... Parts> static enumerator<T> wrap(Parts&... parts) {
    stream_node<T>* stream = create<lone_stream<Recipe>>(Recipe(parts...));
    return access::make<enumerator<T>>(stream);
  }
};
template <class T> struct return_traits<inline_enumerable<T>> {
  using run = iterator_run<T>;
  template <class Recipe, class... Parts> static auto wrap(Parts&... parts) {
    return inline_enumerable_of<Recipe>(Recipe(parts...));
  }
};
template <class T> struct return_traits<generator<T>> {
  using run = iterator_run<T>;
  template <class Recipe, class... Parts> static generator<T> wrap(Parts&... parts) {
    generator_node<T>* items = create<erased_generator<Recipe>>(Recipe(parts...));
    return access::make<generator<T>>(items);
  }
};
template <class T> struct return_traits<task<T>> {
  using run = task_run<T>;
  template <class Recipe, class... Parts> static task<T> wrap(Parts&... parts) {
    task_node<T>* work = create<erased_task<Recipe>>(Recipe(parts...));
    return access::make<task<T>>(work);
  }
};
template <class T> struct return_traits<inline_task<T>> {
  using run = task_run<T>;
  template <class Recipe, class... Parts> static auto wrap(Parts&... parts) {
    return inline_task_of<Recipe>(Recipe(parts...));
  }
};

namespace lowering {

using detail::cancellation;
using detail::loop;
using detail::notes;
using detail::once;
using detail::step;
using detail::waits_for;
template <class E> using await = await_site<E>;

/// `R` is a marked function's return type, as written.
template <class R> using run = typename return_traits<std::remove_cv_t<R>>::run;
template <class R> using item = typename run<R>::value_type;
template <class R> using current = typename run<R>::current_type;

/// Completes a machine class that cannot declare these members, as a template parameter has the
/// name of one.
template <class R, class Parts> struct machine_from {
  int state = not_started;
  bool disposeMode = false;
  lowering::current<R> current;
  decltype(Parts::astream_locals) locals;
  using astream_waits = waits_for<Parts>;
  template <class P = Parts> static constexpr auto yields() -> decltype(P::astream_yields()) {
    return P::astream_yields();
  }
  static const char* name() { return Parts::astream_name(); }
};

/// How `co_return x;` passes a local that is declared as a `T`: as an rvalue, unless it is lent.
template <class R, class T>
using returned = std::conditional_t<std::is_reference_v<item<R>>, T&, T&&>;

#if ASTREAM_HAS_COROUTINES
template <class R> using native_run = detail::native_run<run<R>>;
template <class R> using native_frame = detail::native_frame<run<R>>;
template <class Body> native_body<Body> native(Body& body) { return {std::move(body)}; }
#endif

/// Takes over a call's body and arguments, and runs nothing.
template <class R, class Machine, class... Ps, class Body>
auto kick_off(Body&& body, unref<typename parameter<Ps>::declared>&... arguments) {
  using call = recipe<Machine, run<R>, bare<Body>, std::index_sequence_for<Ps...>, Ps...>;
  return return_traits<std::remove_cv_t<R>>::template wrap<call>(body, arguments...);
}

} // namespace lowering
} // namespace astream::detail

#endif
