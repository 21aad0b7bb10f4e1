// Version 1 of the support layer. Rewritten source gets checked in, so whatever astream::detail::v1
// offers must keep working. What the lowering has needed since is in v2.hpp.
#ifndef ASTREAM_DETAIL_V1_HPP
#define ASTREAM_DETAIL_V1_HPP

#include <astream/detail/lowering/cleanup.hpp>
#include <astream/detail/lowering/declarations.hpp>
#include <astream/detail/lowering/folds.hpp>
#include <astream/detail/lowering/item_place.hpp>
#include <astream/detail/native/native_body.hpp>
#include <astream/generator.hpp>
#include <astream/inline_enumerable.hpp>
#include <astream/inline_task.hpp>

// They enclose a lowered body. The user's own warnings come from the lowering, which reads the
// original text, so the compiler need not repeat them or add any about generated code.
#if defined(__clang__)
#define ASTREAM_V1_BEGIN                                                                           \
  _Pragma("clang diagnostic push") _Pragma("clang diagnostic ignored \"-Weverything\"")
#define ASTREAM_V1_END _Pragma("clang diagnostic pop")
#elif defined(__GNUC__)
#define ASTREAM_V1_PRAGMA(text) _Pragma(#text)
#define ASTREAM_V1_IGNORE(warning) ASTREAM_V1_PRAGMA(GCC diagnostic ignored warning)
#if __GNUC__ >= 11
#define ASTREAM_V1_IGNORE_NEWER ASTREAM_V1_IGNORE("-Wmismatched-new-delete")
#else
#define ASTREAM_V1_IGNORE_NEWER
#endif
// clang-format off
#define ASTREAM_V1_BEGIN                                                                           \
  _Pragma("GCC diagnostic push")                                                                   \
  ASTREAM_V1_IGNORE("-Wshadow") ASTREAM_V1_IGNORE("-Wunused-label")                                \
  ASTREAM_V1_IGNORE("-Wunused-variable") ASTREAM_V1_IGNORE("-Wunused-but-set-variable")            \
  ASTREAM_V1_IGNORE("-Wunused-parameter") ASTREAM_V1_IGNORE("-Wunused-but-set-parameter")          \
  ASTREAM_V1_IGNORE("-Wunused-local-typedefs") ASTREAM_V1_IGNORE("-Wunused-value")                 \
  ASTREAM_V1_IGNORE("-Wimplicit-fallthrough") ASTREAM_V1_IGNORE("-Wswitch-default")                \
  ASTREAM_V1_IGNORE("-Wuseless-cast") ASTREAM_V1_IGNORE("-Wold-style-cast")                        \
  ASTREAM_V1_IGNORE("-Wignored-qualifiers") ASTREAM_V1_IGNORE("-Wmaybe-uninitialized")             \
  ASTREAM_V1_IGNORE("-Wswitch-unreachable") ASTREAM_V1_IGNORE("-Wmisleading-indentation")          \
  ASTREAM_V1_IGNORE("-Wsubobject-linkage") ASTREAM_V1_IGNORE_NEWER
// clang-format on
#define ASTREAM_V1_END _Pragma("GCC diagnostic pop")
#else
#define ASTREAM_V1_BEGIN
#define ASTREAM_V1_END
#endif

// The same in a default member initializer or a default argument, where GCC takes no pragma.
#if defined(__clang__)
#define ASTREAM_V1_BEGIN_DEFERRED ASTREAM_V1_BEGIN
#define ASTREAM_V1_END_DEFERRED ASTREAM_V1_END
#else
#define ASTREAM_V1_BEGIN_DEFERRED
#define ASTREAM_V1_END_DEFERRED
#endif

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

namespace v1 {

using detail::loop;
using detail::step;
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
  v1::current<R> current;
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

/// Stands for `co_await e` in a decltype, where that may not be written. `E` is `decltype((e))`.
template <class E> await_result<E&&> awaited();
#endif

/// Takes over a call's body and arguments, and runs nothing.
template <class R, class Machine, class... Ps, class Body>
auto kick_off(Body&& body, unref<typename parameter<Ps>::declared>&... arguments) {
  using call = recipe<Machine, run<R>, bare<Body>, std::index_sequence_for<Ps...>, Ps...>;
  return return_traits<std::remove_cv_t<R>>::template wrap<call>(body, arguments...);
}

} // namespace v1
} // namespace astream::detail

#endif
