// Generated from runtime/operators/channel.hpp by astream-rewrite. Do not edit.
// NOLINTBEGIN(modernize-use-using,readability-misleading-indentation)
// A bounded queue that tasks write to, and that is read as a stream.
#ifndef ASTREAM_OPERATORS_CHANNEL_HPP
#define ASTREAM_OPERATORS_CHANNEL_HPP

#include <astream/astream.hpp>
#include <astream/detail/operators/channel_state.hpp>
#include <astream/detail/operators/pace.hpp>

namespace astream {

/// What `push` does when the channel is full.
enum class overflow {
  drop_oldest, ///< The oldest item in the channel makes room.
  drop_newest, ///< The item that is being pushed is dropped.
  fail         ///< It is dropped, and the channel is completed with channel_overflow.
};

class ASTREAM_SHARED channel_overflow : public std::exception {
public:
  const char* what() const noexcept override {
    return "astream: items were pushed faster than they were read";
  }
};

namespace detail {

template <class T>
auto
channel_items(std::shared_ptr<channel_state<T>> state,
              cancellation_token stop = {}) {
  ASTREAM_V2_BEGIN namespace as_ = ::astream::detail::v2; 
    using as_result = 
    inline_enumerable<T>;
  using as_state_t = decltype(state);
  static constexpr auto as_calls = [](auto as_it, auto& as_of, auto&... as_pass) -> decltype(auto) { if constexpr (sizeof...(as_pass) > 0) return as_of.await_suspend(as_pass...); else if constexpr (decltype(as_it)::value) return as_of.await_resume(); else return as_of.await_ready(); };
  struct channel_items_machine {
    int state = -3;
    bool disposeMode = false;
    as_::current<as_result> current;
    std::shared_ptr<channel_state<T>> state_2;
    cancellation_token stop;
    union { pace turn; };
    union { as_::await<decltype((checkpoint{turn, stop}))> as_site; 
    std::optional<T> item; 
    };
    using as_value_t = decltype((*item));
    union {
      as_::await_from<decltype(as_calls), decltype((typename channel_state<T>::read_awaiter(state_2, stop)))> as_site2;

      as_::shown<as_value_t> as_value;
    };

    using as_item2_t = as_::yielded<as_::item<as_result>, decltype((std::move(as_::from(as_value))))>;
    union { as_::shown<as_item2_t> as_item2; };
    channel_items_machine(as_::given<decltype(state_2)> state_2, as_::given<decltype(stop)> stop)
      : state_2(state_2.take()), stop(stop.take()) {} ~channel_items_machine() {}
    auto astream_parameters() { return as_::tie(state_2, stop); }
    static constexpr as_::facts<decltype(as_site), decltype(as_site2)> astream_facts() { return {"channel_items", 1}; }
    enum class astream_notes {
      function_channel_5fitems, file_channel_2ehpp, parameter_0_state_5f2, parameter_1_stop, await_0_line = 32,
      await_0_local = 0, await_1_line = 33, await_1_local = 0, local_3_outer = 0, yield_4_line = 35, yield_4_local = 3,
      member_0_turn, await_0_site = 1, member_1_as_5fsite, await_1_site = 2, member_2_as_5fsite2, member_3_item,
    };
    as_::step move_next(as_::run<as_result>& as_run) {
      as_state_t& state = this->state_2; decltype(channel_items_machine::stop)& stop = this->stop;
      decltype(channel_items_machine::turn)& turn = this->turn;
      decltype(channel_items_machine::item)& item = this->item;
      switch (this->state) {
        case -1: break; case 0: goto as_await_0; case 1: goto as_enter_1; case -4: default: goto as_enter_2;
      }
      ::new (as_::at(turn)) decltype(channel_items_machine::turn);
      for (; ;) {
        ::new (as_::at(as_site)) decltype(as_site){checkpoint{turn, stop}};
      as_await_0: if (!as_::await_and_drop(as_run, as_site)) return as_run.leave(0);
        {
        as_enter_1: as_::guard as_guard2{as_run, as_site2, as_run.past(1, -4)}; if (as_run.resuming()) goto as_await_1;
          as_guard2.arm(::new (as_::at(as_site2)) decltype(as_site2){typename channel_state<T>::read_awaiter(state, stop)});
        as_await_1: if (!as_site2.poll(as_run) || as_run.abandoning()) return as_run.leave(1);
          ::new (as_::at(item)) as_::cell<decltype(channel_items_machine::item)>{[&]() -> decltype(channel_items_machine::item) { return as_site2.result(); }()};
        }
      as_enter_2: as_::guard as_guard3{as_run, item}; if (as_run.resuming()) goto as_enter_4;
        if (!item) break;
      as_enter_4: as_::guard as_guard4{as_run, as_value, as_run.past(2, -4)};
        as_::guard as_guard5{as_run, as_item2, as_run.past(2, -4)}; if (as_run.resuming()) goto as_yield_4;
        as_guard4.arm(::new (as_::at(as_value)) as_::cell<as_value_t>{*item});
        as_guard5.arm(::new (as_::at(as_item2)) as_::cell<as_item2_t>{[&]() -> as_item2_t { return std::move(as_::from(as_value)); }()});
        as_run.give(as_::from(as_item2)); return as_run.suspend(-4);
      as_yield_4: if (as_run.stops()) return as_run.finish();
      }
      return as_run.fall_off();
    }
  };
  return as_::make<as_result, channel_items_machine, decltype(state), as_::cancellation<decltype(stop)>>(state, stop);
ASTREAM_V2_END }

} // namespace detail

/// Copies share one queue, and any thread may use them. Each item goes to one reader; readers and
/// writers that wait are served in order.
template <class T> class channel : public detail::configurable<channel<T>> {
  static_assert(std::is_same_v<T, std::decay_t<T>>,
                "astream: a channel owns its items, so they cannot be references or const");
  using state = detail::channel_state<T>;

public:
  using value_type = T;

  /// With a capacity of 0, each write waits for a reader.
  explicit channel(std::size_t capacity) : state_(std::make_shared<state>(capacity)) {}
  // There is no move, so that no channel is ever without a queue.
  channel(const channel&) noexcept = default;
  channel& operator=(const channel&) noexcept = default;

  /// Await it to add an item when there is room. It throws channel_closed or operation_cancelled.
  typename state::write_awaiter write(T item, cancellation_token stop = {}) const {
    return {state_, std::move(item), std::move(stop)};
  }
  /// False, with `item` untouched, if the channel is full or completed.
  bool try_write(T&& item) const { return state_->try_write(item) == state::offer::taken; }
  bool try_write(const T& item) const { return try_write(T(item)); }

  /// Writes without waiting. False if the channel is completed, so that the producer can stop.
  bool push(T item, overflow policy) const {
    const auto answer = state_->try_write(item, policy == overflow::drop_oldest);
    if (answer != state::offer::full || policy != overflow::fail)
      return answer != state::offer::closed;
    ASTREAM_TRY { detail::raise<channel_overflow>(); }
    ASTREAM_CATCH_ALL { complete(std::current_exception()); }
    return false;
  }

  /// Refuses further writes, and those that wait. Readers get the items that are left, and then the
  /// end or `error`. False if the channel was completed already.
  bool complete(std::exception_ptr error = nullptr) const {
    return std::shared_ptr<state>(state_)->close(std::move(error));
  }

  /// Await it for an optional item, which is empty at the end.
  typename state::read_awaiter read(cancellation_token stop = {}) const {
    return {state_, std::move(stop)};
  }
  /// Empty if no item is there now.
  std::optional<T> try_read() const { return state_->try_read(); }

  /// Disposing a reader leaves the channel open.
  auto get_async_enumerator(const cancellation_token& stop = {}) const {
    return detail::channel_items(state_).get_async_enumerator(stop);
  }
  operator enumerable<T>() const { return detail::channel_items(state_); }

private:
  friend detail::access;

  auto open(const cancellation_token& stop) const {
    return detail::access::open(detail::channel_items(state_), stop);
  }

  std::shared_ptr<state> state_;
};

} // namespace astream

#endif
// NOLINTEND(modernize-use-using,readability-misleading-indentation)
