// Beast leaves timers on a handler's executor, and parks operations inside one another.
// RUN: %plugin_cxx -std=c++17 -Wall -Wextra -Werror -fsanitize=address %s -o %t
// RUN: %t | FileCheck %s
#include <astream/asio.hpp>
#include <astream/astream.hpp>

#include <boost/asio/detached.hpp>
#include <boost/asio/io_context.hpp>
#include <boost/asio/local/connect_pair.hpp>
#include <boost/asio/local/stream_protocol.hpp>
#include <boost/asio/strand.hpp>
#include <boost/beast/core/basic_stream.hpp>
#include <boost/beast/core/flat_buffer.hpp>
#include <boost/beast/websocket/stream.hpp>

#include <chrono>
#include <cstdio>
#include <memory>

namespace asio = boost::asio;
namespace beast = boost::beast;
using namespace std::chrono_literals;
using astream::use_await;
using local_socket = asio::local::stream_protocol::socket;
using timed_stream = beast::basic_stream<asio::local::stream_protocol>;
using websocket = beast::websocket::stream<local_socket>;

[[async]] astream::task<> receive(websocket& peer, astream::cancellation_token stop = {}) {
  beast::flat_buffer message;
  co_await peer.async_read(message, use_await(stop));
  std::printf("received %.*s\n", int(message.size()), static_cast<char*>(message.data().data()));
}

[[async]] astream::task<> greet(websocket& client) {
  co_await client.async_handshake("localhost", "/", use_await);
  co_await client.async_write(asio::buffer("hello", 5), use_await);
}

/// The read arms the keep-alive timer, which goes off after the await and its task have ended.
[[async]] astream::task<> accept(websocket& server) {
  co_await server.async_accept(use_await);
  server.set_option(beast::websocket::stream_base::timeout{1h, 400ms, /*keep_alive_pings=*/true});
  co_await receive(server);
}

[[async]] astream::task<> wait_for_ping(websocket& client) {
  const astream::cancellation_source pinged;
  client.control_callback([pinged](beast::websocket::frame_type kind, beast::string_view) {
    if (kind != beast::websocket::frame_type::ping) return;
    std::puts("pinged");
    pinged.cancel();
  });
  co_await receive(client, pinged.token());
}

struct connected {
  connected() {
    asio::local::connect_pair(client->next_layer(), server->next_layer());
    astream::spawn(strand, greet(*client), asio::detached);
    astream::spawn(strand, accept(*server), asio::detached);
  }

  asio::io_context io;
  asio::strand<asio::io_context::executor_type> strand = asio::make_strand(io);
  std::unique_ptr<websocket> client = std::make_unique<websocket>(io);
  std::unique_ptr<websocket> server = std::make_unique<websocket>(io);
};

[[async]] astream::task<> read_with_deadline(timed_stream& stream, std::chrono::hours time) {
  const auto byte = std::make_unique<char>();
  stream.expires_after(time);
  auto [error, size] =
      co_await stream.async_read_some(asio::buffer(byte.get(), 1), astream::use_await_ec);
  std::puts(error == beast::error::timeout ? "timed out" : "read");
}

int main() {
  {
    connected pair;
    pair.io.poll();
    astream::spawn(pair.strand, wait_for_ping(*pair.client),
                   [&](std::exception_ptr) { pair.server.reset(); });
    pair.io.run();
    // CHECK:      received hello
    // CHECK-NEXT: pinged
  }
  {
    connected pair;
    pair.io.poll();
    pair.server->async_write(asio::buffer("lost", 4), asio::detached);
    static_cast<void>(astream::start(receive(*pair.client)));
    pair.io.poll();
    std::puts("abandoned");
    // CHECK-NEXT: received hello
    // CHECK-NEXT: abandoned
  }
  {
    connected pair;
    pair.io.poll();
    astream::spawn(pair.strand, receive(*pair.server), asio::detached);
    pair.io.poll();
    // CHECK-NEXT: received hello
  }
  std::puts("destroyed");
  // CHECK-NEXT: destroyed

  for (const auto time : {0h, 1h}) {
    asio::io_context io;
    timed_stream near(io);
    local_socket far(io);
    asio::local::connect_pair(near.socket(), far);
    {
      const auto reading = astream::start(read_with_deadline(near, time));
      if (time == 0h) io.run();
    }
    io.poll();
    std::puts(io.stopped() ? "ran out of work" : "still waiting");
  }
  // CHECK-NEXT: timed out
  // CHECK-NEXT: ran out of work
  // CHECK-NEXT: ran out of work
}
