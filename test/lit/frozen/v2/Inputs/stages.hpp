// The stages of pipelines.hpp. It has no include guard, so that one program can hold several
// lowerings of it, each in a namespace.
#include "trace.hpp"

struct stages {
  static const char* place() { return astream::executor::current() ? " on the loop" : ""; }

  /// Waits before every other item, and throws in place of the item `failing`.
  [[async_iterator]] static astream::inline_enumerable<int>
  source(int failing, [[enumerator_cancellation]] astream::cancellation_token stop = {}) {
    t::noisy life("source");
    [[defer]] {
      co_await t::pause();
      t::say("source closed", place());
    }
    for (int n = 1; n <= 3; ++n) {
      if (n % 2) co_await t::pause();
      if (n == failing) co_await t::fail("from the source");
      stop.throw_if_cancellation_requested();
      co_yield n;
    }
  }

  [[async]] static astream::inline_task<int> tenfold(int n) {
    t::noisy life("child");
    co_return n == 2 ? co_await t::later(20) : 10 * n;
  }

  template <class Other, class Stream>
  [[async_iterator]] static astream::inline_enumerable<int>
  relay(Stream input, [[enumerator_cancellation]] astream::cancellation_token stop = {}) {
    [[defer]] { t::say("relay closed", place()); }
    for co_await (int n : std::move(input).with_cancellation(stop)) {
      t::say("relay has ", n, place());
      const auto item = co_await Other::tenfold(n);
      switch (co_await t::now(item)) {
      case 10: co_yield 10; break;
      default: co_yield item;
      }
    }
  }

  [[async_iterator]] static astream::enumerable<int>
  erased_relay(astream::enumerable<int> input, astream::task<int> (*child)(int),
               [[enumerator_cancellation]] astream::cancellation_token stop = {}) {
    [[await_using]] auto items = input.get_async_enumerator(stop);
    while (co_await items.move_next_async()) {
      t::say("relay has ", items.current(), place());
      co_yield co_await child(items.current());
    }
  }

  template <class Stream> [[async]] static astream::inline_task<int> sum(Stream input, int limit) {
    t::noisy life("sum");
    int total = 0;
    try {
      for co_await (int n : std::move(input)) {
        t::say("sum has ", n, place());
        if ((total += n) >= limit) break;
      }
    } catch (const std::runtime_error& error) {
      co_await t::pause();
      t::say("caught ", error.what());
    }
    co_return total;
  }
};
