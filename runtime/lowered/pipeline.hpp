// Generated from runtime/operators/pipeline.hpp by astream-rewrite. Do not edit.
// NOLINTBEGIN(modernize-use-using,readability-misleading-indentation)
// What every operator returns: an inline stream that also knows its size_hint.
#ifndef ASTREAM_OPERATORS_PIPELINE_HPP
#define ASTREAM_OPERATORS_PIPELINE_HPP

#include <astream/astream.hpp>
#include <astream/detail/operators/source.hpp>

namespace astream::detail {

/// Any held source as one of our streams, of `Item`.
template <class Item, class S>
auto
items_as(S source, cancellation_token stop = {}) {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; 
    using as_result = 
    inline_enumerable<Item>;
  struct items_as_machine {
    int state = -3;
    bool disposeMode = false;
    as_::current<as_result> current;
    S source;
    cancellation_token stop;
    union { as_::loop<decltype((detail::upstream(source, stop)))> as_loop; }; union { as_::pending as_pending; };
    typedef decltype((as_::item_in_place(as_loop))) &&as_item_t;
    using as_held = as_::variable<as_item_t, decltype((as_::item_in_place(as_loop)))>;
    union { as_::shown<as_held> item; };
    using as_item2_t = as_::yielded<as_::item<as_result>, decltype((detail::pass_as<Item, item_of<S>>(as_::lvalue<as_item_t>())))>;
    union { as_::shown<as_item2_t> as_item2; };
    items_as_machine(as_::given<decltype(source)> source, as_::given<decltype(stop)> stop)
      : source(source.take()), stop(stop.take()) {} ~items_as_machine() {}
    auto astream_parameters() { return as_::tie(source, stop); }
    static constexpr as_::facts<decltype(as_loop)> astream_facts() { return {"items_as", 1}; }
    enum class astream_notes {
      function_items_5fas, file_pipeline_2ehpp, parameter_0_source, parameter_1_stop, await_0_line = 14,
      await_0_local = 0, local_2_outer = 0, yield_4_line = 15, yield_4_local = 2, await_1_line = 14, await_1_local = 0,
      member_0_as_5floop, member_2_item,
    };
    ASTREAM_FUSE as_::step move_next(as_::run<as_result>& as_run) {
      as_::step as_step{}; decltype(items_as_machine::source)& source = this->source;
      decltype(items_as_machine::stop)& stop = this->stop;
      switch (state) { case -1: break; default: goto as_enter_0; }
      ::new (as_::at(as_loop)) decltype(as_loop){detail::upstream(source, stop)};
    as_enter_0: as_::guard as_guard{as_run, as_loop}; if (as_run.resuming()) goto as_enter_1;
      ::new (as_::at(as_pending)) decltype(as_pending){};
    as_enter_1: as_::guard as_guard2{as_run, as_pending};
      switch (as_run.resume) { case -1: break; case 0: case -4: goto as_enter_2; case 1: default: goto as_await_1; }
    as_enter_2: ASTREAM_TRY {
        switch (as_run.resume) { case -1: break; case 0: goto as_await_0; case -4: default: goto as_enter_5; }
        for (;;) {
        as_await_0: if (!as_::over(as_step = as_loop.move(as_run))) return as_run.suspend(0);
          if (as_run.abandoning()) { as_pending.jump = 1; goto as_finally; }
          if (as_step == as_::step::end) break;
          ::new (as_::at(this->item)) as_::cell<as_held>{as_::item_in_place(as_loop)};
        as_enter_5: as_item_t& item = as_::in(this->item);
          as_::guard as_guard3{as_run, this->item}; 
    as_::guard as_guard4{as_run, as_item2, as_run.past(1, -4)};
          if (as_run.resuming()) goto as_yield_4;
          as_guard4.arm(::new (as_::at(as_item2)) as_::cell<as_item2_t>{[&]() -> as_item2_t { return detail::pass_as<Item, item_of<S>>(item); }()});
          as_run.give(as_::from(as_item2)); return as_run.suspend(-4);
        as_yield_4: if (as_run.stops()) { as_pending.jump = 1; goto as_finally; }
        }
      }
      ASTREAM_CATCH_ALL { as_pending.keep_current_exception(); }
      as_finally:;
    as_await_1: if (!as_loop.dispose(as_run) || as_run.abandoning()) return as_run.leave(1);
      as_pending.rethrow(as_run);
      if (as_pending.jump == 1) return as_run.finish();

      return as_run.fall_off();
    }
  };
  return as_::make<as_result, items_as_machine, decltype(source), as_::cancellation<decltype(stop)>>(source, stop);
ASTREAM_V2_END }

template <class S, class Tag> struct tagged : S, Tag {
  explicit tagged(S&& stream) : S(std::move(stream)) {}
};
/// With `Paced`, a stream that is known to keep a pace.
template <class S, bool Paced> using stage = std::conditional_t<Paced, tagged<S, paced>, S>;

template <class S, bool Paced> class [[nodiscard]] pipeline : public stage<S, Paced> {
  using item_type = typename S::value_type;

  /// The erased types that `S` does not reach by itself: chiefly, one of copies of lent items.
  template <class T>
  using if_new_conversion =
      std::enable_if_t<(std::is_same_v<T, item_type> || std::is_same_v<T, owned<item_type>>) &&
                       !std::is_convertible_v<S, enumerable<T>>>;

public:
  pipeline(S&& stream, size_bounds hint) : stage<S, Paced>(std::move(stream)), hint_(hint) {}

  /// The bounds of a whole run, as they were known when the pipeline was built.
  size_bounds size_hint() const noexcept { return hint_; }

  auto with_cancellation(cancellation_token stop) const& {
    return with_hint(S::with_cancellation(std::move(stop)));
  }
  auto with_cancellation(cancellation_token stop) && {
    return with_hint(static_cast<S&&>(*this).with_cancellation(std::move(stop)));
  }
  auto configure_await(bool capture) const& { return with_hint(S::configure_await(capture)); }
  auto configure_await(bool capture) && {
    return with_hint(static_cast<S&&>(*this).configure_await(capture));
  }

  template <class T, class = if_new_conversion<T>> operator enumerable<T>() const& {
    return detail::items_as<T>(detail::paced_if<true>(S(static_cast<const S&>(*this))));
  }
  template <class T, class = if_new_conversion<T>> operator enumerable<T>() && {
    return detail::items_as<T>(detail::paced_if<true>(static_cast<S&&>(*this)));
  }

private:
  template <class Other> pipeline<Other, Paced> with_hint(Other stream) const {
    return {std::move(stream), hint_};
  }

  size_bounds hint_;
};

/// Takes an rvalue.
template <bool Paced = false, class S> pipeline<S, Paced> hinted(size_bounds hint, S&& stream) {
  return {std::forward<S>(stream), hint};
}

/// Moves from a held source, so that an operator does not carry the hints of those before it.
template <class S> S&& without_hint(S& source) noexcept { return std::move(source); }
template <class S, bool Paced> stage<S, Paced>&& without_hint(pipeline<S, Paced>& source) noexcept {
  return std::move(source);
}

} // namespace astream::detail

#endif
// NOLINTEND(modernize-use-using,readability-misleading-indentation)
