// What the adapter's tests share. They build with Boost.Asio or with standalone Asio. They have no
// marked functions: `start` awaits an operation just as a body does, and dropping its result
// abandons that await.
#ifndef TEST_UNIT_ASIO_FIXTURE_HPP
#define TEST_UNIT_ASIO_FIXTURE_HPP

#include <astream/asio.hpp>
#include <astream/astream.hpp>

#if ASTREAM_ASIO_STANDALONE
#include <asio.hpp>
#include <asio/experimental/channel_error.hpp>
#include <asio/experimental/parallel_group.hpp>
#define ASIO_RELEASE ASIO_VERSION
#if ASIO_RELEASE < 102400
#include <asio/experimental/as_tuple.hpp>
#include <asio/experimental/deferred.hpp>
#endif
#else
#include <boost/asio.hpp>
#include <boost/asio/any_completion_handler.hpp>
#include <boost/asio/experimental/channel_error.hpp>
#include <boost/asio/experimental/parallel_group.hpp>
#define ASIO_RELEASE BOOST_ASIO_VERSION
#endif
#include <gtest/gtest.h>

#include <atomic>
#include <chrono>
#include <functional>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string>
#include <thread>
#include <vector>

#define HAS_ERASED_HANDLERS (!ASTREAM_ASIO_STANDALONE || ASIO_RELEASE >= 102600)
#define HAS_CANCEL_AFTER (ASIO_RELEASE >= 103100)

namespace asio_test {

#if ASTREAM_ASIO_STANDALONE
using std::error_code, std::system_error;
#else
namespace asio = boost::asio;
using boost::system::error_code, boost::system::system_error;
#endif
#if ASIO_RELEASE < 102400
using asio::experimental::as_tuple, asio::experimental::deferred;
#else
using asio::as_tuple, asio::deferred;
#endif
using namespace std::chrono_literals;
using astream::use_await;
using astream::use_await_ec;
using local_socket = asio::local::stream_protocol::socket;

/// Begins an await, and abandons it at once.
template <class Awaitable> void abandon(Awaitable awaitable) {
  EXPECT_FALSE(astream::start(std::move(awaitable)).is_completed());
}

/// An operation with no result, whose initiation is `initiate(handler)`.
template <class F, class Token> auto custom(F initiate, Token token) {
  return asio::async_initiate<Token, void()>(std::move(initiate), token);
}

/// Awaits `inner`, and then calls `after` where a body would go on.
template <class Awaiter> struct followed {
  Awaiter inner;
  std::function<void()> after;

  bool await_ready() { return inner.await_ready(); }
  auto await_suspend(astream::continuation next) { return inner.await_suspend(next); }
  auto await_resume() {
    after();
    return inner.await_resume();
  }
};
template <class Awaiter> followed<Awaiter> then(Awaiter inner, std::function<void()> after) {
  return {std::move(inner), std::move(after)};
}

/// An operation that calls its handler directly with `values`, before its initiation returns.
template <class Token, class... Values> auto completes_with(Token token, Values... values) {
  return asio::async_initiate<Token, void(Values...)>(
      [](auto handler, Values... given) { handler(std::move(given)...); }, token,
      std::move(values)...);
}

/// Runs a context on other threads until it is destroyed.
class runners {
public:
  explicit runners(asio::io_context& io) : busy_(io.get_executor()) {
    for (std::thread& each : threads_) each = std::thread([&io] { io.run(); });
  }
  ~runners() {
    busy_.reset();
    for (std::thread& each : threads_) each.join();
  }

private:
  asio::executor_work_guard<asio::io_context::executor_type> busy_;
  std::thread threads_[3];
};

class Asio : public testing::Test {
protected:
  Asio() { asio::local::connect_pair(near, far); }

  template <class Token> auto read(Token token) {
    return near.async_read_some(asio::buffer(data), std::move(token));
  }
  /// Each of its steps resizes `line`.
  template <class Token> auto read_line(Token token) {
    return asio::async_read_until(near, asio::dynamic_buffer(line), '\n', std::move(token));
  }
  /// Runs what is ready, and says whether the context then has no work left.
  bool runs_dry() {
    io.restart();
    io.poll();
    return io.stopped();
  }
  void send(const std::string& text) { asio::write(far, asio::buffer(text)); }

  asio::io_context io;
  local_socket near{io}, far{io};
  astream::cancellation_source source;
  char data[8] = {};
  std::string line;
};

} // namespace asio_test

#endif
