// An echo server on asio::awaitable, whose connections always say goodbye before they close: when
// the client quits, sends too long a line or stops sending, and when the server is told to stop.
//
//   goodbye-server [PORT]
#include <astream/asio.hpp>
#include <astream/astream.hpp>

#include <boost/asio/as_tuple.hpp>
#include <boost/asio/bind_cancellation_slot.hpp>
#include <boost/asio/co_spawn.hpp>
#include <boost/asio/detached.hpp>
#include <boost/asio/ip/tcp.hpp>
#include <boost/asio/read_until.hpp>
#include <boost/asio/signal_set.hpp>
#include <boost/asio/write.hpp>

#include <csignal>
#include <cstdio>
#include <list>
#include <stdexcept>
#include <string>

namespace asio = boost::asio;
using asio::ip::tcp;

namespace {

constexpr std::size_t longest_line = 1024;

[[async_iterator]] astream::enumerable<std::string>
lines(tcp::socket& socket, [[enumerator_cancellation]] astream::cancellation_token stop = {}) {
  std::string text;
  for (;;) {
    const auto [error, size] = co_await asio::async_read_until(
        socket, asio::dynamic_buffer(text, longest_line), '\n', astream::use_await_ec(stop));
    stop.throw_if_cancellation_requested();
    if (error == asio::error::not_found) throw std::length_error("that line is too long");
    if (error) co_return;
    co_yield text.substr(0, size - 1);
    text.erase(0, size);
  }
}

/// A client that is gone cannot be told, so errors are dropped.
asio::awaitable<void> tell(tcp::socket& socket, std::string line) {
  line += '\n';
  co_await asio::async_write(socket, asio::buffer(line), asio::as_tuple(asio::use_awaitable));
}

[[async]] asio::awaitable<void> converse(tcp::socket socket) {
  [[defer]] { co_await tell(socket, "goodbye"); }
  try {
    for co_await (std::string line : lines(socket)) {
      if (line == "quit") break;
      co_await tell(socket, std::move(line));
    }
  } catch (const std::length_error& error) {
    co_await tell(socket, error.what());
  }
}

/// `open` has a signal for each connection.
[[async]] asio::awaitable<void> serve(tcp::acceptor acceptor,
                                      std::list<asio::cancellation_signal>& open) {
  [[defer]] {
    for (asio::cancellation_signal& stop : open) stop.emit(asio::cancellation_type::terminal);
  }
  const auto executor = acceptor.get_executor();
  for (;;) {
    tcp::socket client = co_await acceptor.async_accept(asio::use_awaitable);
    const auto stop = open.emplace(open.end());
    const auto forget = [&open, stop, executor](const std::exception_ptr&) {
      asio::post(executor, [&open, stop] { open.erase(stop); });
    };
    asio::co_spawn(executor, converse(std::move(client)),
                   asio::bind_cancellation_slot(stop->slot(), forget));
  }
}

} // namespace

int main(int argc, char** argv) try {
  asio::io_context io;
  const auto port = static_cast<asio::ip::port_type>(argc > 1 ? std::stoul(argv[1]) : 0);
  tcp::acceptor acceptor(io, {asio::ip::address_v4::loopback(), port});

  asio::cancellation_signal stop;
  asio::signal_set signals(io, SIGINT, SIGTERM);
  signals.async_wait([&](auto, int) { stop.emit(asio::cancellation_type::terminal); });
  std::printf("listening on port %u\n", unsigned{acceptor.local_endpoint().port()});
  std::fflush(stdout);

  std::list<asio::cancellation_signal> open;
  asio::co_spawn(io, serve(std::move(acceptor), open),
                 asio::bind_cancellation_slot(stop.slot(), asio::detached));
  io.run();
} catch (const std::exception& error) {
  std::fprintf(stderr, "goodbye-server: %s\n", error.what());
  return 1;
}
