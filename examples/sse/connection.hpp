// An HTTP connection, with timeouts and a graceful close. Beast parses what arrives.
#ifndef EXAMPLES_SSE_CONNECTION_HPP
#define EXAMPLES_SSE_CONNECTION_HPP

#include <astream/asio.hpp>
#include <astream/astream.hpp>

#include <boost/asio/ip/tcp.hpp>
#include <boost/asio/write.hpp>
#include <boost/beast/core/flat_buffer.hpp>
#include <boost/beast/http/buffer_body.hpp>
#include <boost/beast/http/parser.hpp>
#include <boost/beast/http/read.hpp>

#include <algorithm>
#include <array>
#include <chrono>
#include <cstdint>
#include <limits>
#include <stdexcept>
#include <string>
#include <string_view>

namespace sse {

namespace asio = boost::asio;
namespace http = boost::beast::http;
using asio::ip::tcp;
using boost::system::error_code;
using std::chrono::milliseconds;

constexpr std::uint32_t longest_head = 64 * 1024;

/// A token that is cancelled when the time is up, or when another token is.
class deadline {
public:
  explicit deadline(milliseconds time, const astream::cancellation_token& outer = {})
      : source_(astream::cancellation_source::linked(outer)), outer_(outer) {
    source_.cancel_after(time);
  }

  astream::cancellation_token token() const { return source_.token(); }

  /// Throws if an operation that was given the token has failed.
  void check(error_code error, const std::string& activity) const {
    if (!error) return;
    outer_.throw_if_cancellation_requested();
    const bool late = source_.is_cancellation_requested();
    throw std::runtime_error(activity + ": " + (late ? "timed out" : error.message()));
  }

private:
  astream::cancellation_source source_;
  astream::cancellation_token outer_;
};

class connection {
public:
  /// `timeout` bounds each read, each write, and the wait for the peer to close.
  connection(tcp::socket socket, milliseconds timeout)
      : socket_(std::move(socket)), timeout_(timeout) {}

  /// Reads the head of a message. Throws std::logic_error if what arrives is not one.
  template <bool IsRequest>
  [[async]] astream::task<> read_head(http::basic_parser<IsRequest>& parser,
                                      astream::cancellation_token stop = {}) {
    parser.header_limit(longest_head);
    parser.body_limit(std::numeric_limits<std::uint64_t>::max());
    const deadline limit(timeout_, stop);
    auto [error, size] = co_await http::async_read_header(socket_, input_, parser,
                                                          astream::use_await_ec(limit.token()));
    if (error == http::error::header_limit || error == http::error::buffer_overflow)
      throw std::length_error("the HTTP head is longer than the limit of " +
                              std::to_string(longest_head) + " bytes");
    if (error == http::error::end_of_stream || error == http::error::partial_message)
      throw std::runtime_error("the connection was closed before the end of the HTTP head");
    if (error.category() == make_error_code(http::error::bad_version).category())
      throw std::invalid_argument("the HTTP head is malformed: " + error.message());
    limit.check(error, "reading");
  }

  /// The body that follows a head, without its chunk framing. Each piece is valid until the next.
  [[async_iterator]] astream::enumerable<std::string_view>
  body(http::response_parser<http::buffer_body>& parser,
       [[enumerator_cancellation]] astream::cancellation_token stop = {}) {
    http::buffer_body::value_type& room = parser.get().body();
    input_.reserve(buffer_.size()); // Beast reads no more at a time than there is room for
    while (!parser.is_done()) {
      room.data = buffer_.data();
      room.size = buffer_.size();
      co_await read_some(parser, stop);
      co_yield std::string_view(buffer_.data(), buffer_.size() - room.size);
    }
  }

  /// Suspends while the peer is not reading, which holds back whoever makes the text.
  [[async]] astream::task<> write(std::string text) {
    const deadline limit(timeout_);
    auto [error, size] = co_await asio::async_write(socket_, asio::buffer(text),
                                                    astream::use_await_ec(limit.token()));
    if (error) broken_ = true;
    limit.check(error, "writing");
  }

  /// Throws away what arrives, until the peer closes or `stop` is cancelled.
  [[async]] astream::task<> drain(astream::cancellation_token stop = {}) {
    while (!ended_) {
      auto [error, size] =
          co_await socket_.async_read_some(asio::buffer(buffer_), astream::use_await_ec(stop));
      if (error == asio::error::operation_aborted) co_return;
      if (error) ended_ = true;
    }
  }

  /// Says that we are done, and waits for the peer to say so too. Closing a socket that has unread
  /// input would reset the connection, and the peer could lose the last things that we sent.
  [[async]] astream::task<> dispose_async() {
    error_code error;
    socket_.shutdown(tcp::socket::shutdown_send, error);
    if (error || broken_) co_return;
    const deadline limit(std::min(timeout_, longest_close));
    co_await drain(limit.token());
  }

private:
  static constexpr milliseconds longest_close{2000};

  [[async]] astream::task<> read_some(http::basic_parser<false>& parser,
                                      astream::cancellation_token stop) {
    const deadline limit(timeout_, stop);
    auto [error, size] = co_await http::async_read_some(socket_, input_, parser,
                                                        astream::use_await_ec(limit.token()));
    if (error != http::error::need_buffer) limit.check(error, "reading");
  }

  tcp::socket socket_;
  milliseconds timeout_;
  boost::beast::flat_buffer input_{2 * longest_head}; // read, and not yet parsed
  std::array<char, 4096> buffer_{};
  bool ended_ = false;  // the peer has closed its side
  bool broken_ = false; // a write failed, so there is nothing left to be graceful about
};

} // namespace sse

#endif
