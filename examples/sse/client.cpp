// Prints the events of a server-sent-events stream, and hangs up after COUNT of them.
//
//   sse-client 127.0.0.1 8080 '/ticks?every=200' 5
#include "connection.hpp"
#include "protocol.hpp"

#include <boost/asio/connect.hpp>
#include <boost/asio/io_context.hpp>

#include <iostream>

namespace sse {

struct location {
  std::string host, port, path;
};

[[async]] astream::task<tcp::socket> connect(asio::io_context& io, location where,
                                             milliseconds timeout) {
  tcp::resolver resolver(io);
  const auto endpoints =
      co_await resolver.async_resolve(where.host, where.port, astream::use_await);
  tcp::socket socket(io);
  const deadline limit(io.get_executor(), timeout);
  auto [error, endpoint] =
      co_await asio::async_connect(socket, endpoints, astream::use_await_ec(limit.token()));
  limit.check(error, "connecting");
  co_return std::move(socket);
}

/// However the consumer leaves, the connection has been closed gracefully before it goes on.
[[async_iterator]] astream::enumerable<event> subscribe(asio::io_context& io, location where,
                                                        milliseconds timeout) {
  tcp::socket socket = co_await connect(io, where, timeout);
  [[await_using]] connection server(std::move(socket), timeout);
  // HTTP/1.0, so that the answer does not come in chunks.
  co_await server.write("GET " + where.path + " HTTP/1.0\r\nHost: " + where.host + ':' +
                        where.port + "\r\nAccept: text/event-stream\r\n\r\n");

  [[await_using]] auto input = lines(server.bytes()).get_async_enumerator();
  const std::string status = co_await read_head(input);
  if (split(split(status, ' ').second, ' ').first != "200")
    throw std::runtime_error("the server answered: " + status);
  for co_await (auto& each : events(input)) co_yield std::move(each);
}

[[async]] astream::task<> print(astream::enumerable<event> stream, unsigned count) {
  for co_await (const event& each : stream) {
    std::cout << each.type << " [" << each.id << "] " << each.data << std::endl;
    if (count != 0 && --count == 0) break;
  }
}

} // namespace sse

int main(int argc, char** argv) try {
  using namespace sse;
  if (argc < 4 || argc > 6) {
    std::cerr << "usage: sse-client HOST PORT PATH [COUNT [TIMEOUT_MS]]    (count 0 is all)\n";
    return 2;
  }
  const unsigned count = argc > 4 ? parse_number(argv[4], "COUNT", 1'000'000'000) : 0;
  const milliseconds timeout(argc > 5 ? parse_number(argv[5], "TIMEOUT_MS", 3'600'000) : 30'000);

  asio::io_context io;
  astream::spawn(io.get_executor(),
                 print(subscribe(io, {argv[1], argv[2], argv[3]}, timeout), count),
                 [](std::exception_ptr failure) {
                   if (failure) std::rethrow_exception(failure);
                 });
  io.run();
} catch (const std::exception& error) {
  std::cerr << "sse-client: " << error.what() << '\n';
  return 1;
}
