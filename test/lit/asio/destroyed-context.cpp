// Destroying an io_context abandons the streams that are suspended on it, and leaks nothing.
// RUN: %run_both -fsanitize=address
#include <astream/asio.hpp>
#include <astream/astream.hpp>

#include <boost/asio/io_context.hpp>
#include <boost/asio/local/connect_pair.hpp>
#include <boost/asio/local/stream_protocol.hpp>
#include <boost/asio/read_until.hpp>
#include <boost/asio/strand.hpp>

#include <chrono>
#include <cstdio>
#include <string>

namespace asio = boost::asio;
using local_socket = asio::local::stream_protocol::socket;

[[async_iterator]] astream::enumerable<std::string> lines(local_socket socket) {
  [[defer]] { std::puts("lines: plain clean-up"); }
  [[defer]] {
    co_await astream::yield_now();
    std::puts("lines: awaited clean-up");
  }
  std::string text;
  for (;;) {
    const std::size_t size = co_await asio::async_read_until(socket, asio::dynamic_buffer(text),
                                                             '\n', astream::use_await);
    co_yield text.substr(0, size - 1);
    text.erase(0, size);
  }
}

[[async_iterator]] astream::enumerable<std::string> sleeper() {
  [[defer]] { std::puts("sleeper: plain clean-up"); }
  co_yield std::string(40, 'z');
  co_await astream::delay(std::chrono::hours(1));
}

[[async]] astream::task<> print(astream::enumerable<std::string> stream) {
  for co_await (const std::string& item : std::move(stream)) std::puts(item.c_str());
}

int main() {
  astream::set_abandon_handler([](const char* name) { std::printf("abandoned %s\n", name); });
  const auto done = [](std::exception_ptr) { std::puts("completed"); };
  {
    asio::io_context io;
    local_socket near(io), far(io);
    asio::local::connect_pair(near, far);
    far.send(asio::buffer("one\nand a half", 14));

    astream::spawn(asio::make_strand(io), print(lines(std::move(near))), done);
    io.poll();
    astream::spawn(io.get_executor(), print(sleeper()), done);
    io.poll();
    io.stop();
    std::puts("stopped");
  }
  std::puts("destroyed");
}

// CHECK:      one
// CHECK-NEXT: zzzz
// CHECK-NEXT: stopped
// CHECK-NEXT: sleeper: plain clean-up
// CHECK-NEXT: lines: plain clean-up
// CHECK-NEXT: abandoned lines
// CHECK-NEXT: destroyed
