// The operand of a `co_return` that waits for clean-ups, on its way to another library's promise.
#ifndef ASTREAM_DETAIL_NATIVE_FOREIGN_RESULT_HPP
#define ASTREAM_DETAIL_NATIVE_FOREIGN_RESULT_HPP

#include <astream/detail/protocol/run.hpp>

#if ASTREAM_HAS_COROUTINES

namespace astream::detail {

struct unknown_result {};

template <class R> struct first_argument {
  using type = unknown_result;
};
template <template <class...> class R, class T, class... Rest>
struct first_argument<R<T, Rest...>> {
  using type = T;
};

/// What a coroutine that returns an `R` seems to give.
template <class R> using result_value = typename first_argument<std::remove_cv_t<R>>::type;

/// Keeps a `Stored`, which may be a reference, and passes it on as a `Passed`.
template <class Stored, class Passed>
class held_result : public value_sink<Stored, held_result<Stored, Passed>> {
  static_assert(!std::is_same_v<Stored, unknown_result>,
                "astream: the type of this co_return's operand must be known before the clean-ups "
                "that it waits for; give it a type that is declared outside the function");

public:
  using type = Stored;

  held_result() noexcept {} // NOLINT(modernize-use-equals-default): it must not be zeroed
  ~held_result() { reset(); }

  template <class U> void store(U&& value) {
    reset();
    value_.emplace(std::forward<U>(value));
    present_ = true;
  }
  template <class Make> void build(Make make) {
    if constexpr (std::is_reference_v<Stored>) {
      store(make());
    } else {
      reset();
      ::new (value_.address()) Stored(make());
      present_ = true;
    }
  }
  giving<held_result> returning() noexcept { return {*this}; }

  Passed take() noexcept { return static_cast<Passed>(value_.get()); }

private:
  void reset() {
    if (!std::is_trivially_destructible_v<Stored> && std::exchange(present_, false))
      value_.destroy();
  }

  storage<Stored> value_;
  bool present_ = false;
};

/// For a template whose `co_return e` turns out to give nothing.
struct no_result {
  void returning() const noexcept {}
  void take() const noexcept {}
};

template <class R, class Parameter> auto* hold_parameter() {
  using value = std::decay_t<Parameter>;
  constexpr bool lvalue = std::is_lvalue_reference_v<Parameter>;
  if constexpr (std::is_reference_v<result_value<R>> ||
                (lvalue && !std::is_constructible_v<value, Parameter>))
    return static_cast<held_result<Parameter&&, Parameter&&>*>(nullptr);
  else if constexpr (std::is_same_v<value, bare<Parameter>>)
    return static_cast<held_result<value, Parameter&&>*>(nullptr);
  else
    return static_cast<held_result<value, value&&>*>(nullptr);
}
/// For an operand that return_value takes as a `Parameter`.
template <class R, class Parameter>
using result_as = std::remove_pointer_t<decltype(detail::hold_parameter<R, Parameter>())>;

template <class R, class Parameter, class Value = result_value<R>>
inline constexpr bool converts_early =
    std::is_object_v<Value> && !std::is_same_v<bare<Value>, bare<Parameter>> &&
    std::is_convertible_v<Parameter, Value> && std::is_move_constructible_v<Value>;

/// The same for a template's parameter that may refer to a local. It is converted while that lives.
template <class R, class Parameter>
using converted_result =
    result_as<R, std::conditional_t<converts_early<R, Parameter>, result_value<R>, Parameter>>;

template <class Promise, class Parameter, bool Noexcept>
Parameter&& sole_parameter(void (Promise::*)(Parameter) noexcept(Noexcept));

template <class R, class Promise> auto* hold_any() {
  if constexpr (requires(Promise& promise) { promise.return_void(); }) {
    return static_cast<no_result*>(nullptr);
  } else if constexpr (requires { detail::sole_parameter(&Promise::return_value); }) {
    using parameter = decltype(detail::sole_parameter(&Promise::return_value));
    if constexpr (std::is_same_v<parameter, bare<parameter>&>)
      return static_cast<held_result<parameter, parameter>*>(nullptr);
    else
      return detail::hold_parameter<R, parameter>();
  } else {
    return detail::hold_parameter<R, result_value<R>>();
  }
}
/// For an operand whose type has no name at the top of the body.
template <class R, class Promise>
using any_result = std::remove_pointer_t<decltype(detail::hold_any<R, Promise>())>;

} // namespace astream::detail
#endif

#endif
