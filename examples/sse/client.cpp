// Prints the events of a server-sent-events stream, and hangs up after COUNT of them.
//
//   sse-client 127.0.0.1 8080 '/ticks?every=200' 5
#include "connection.hpp"
#include "protocol.hpp"

#include <boost/asio/connect.hpp>
#include <boost/asio/io_context.hpp>
#include <boost/beast/http/empty_body.hpp>
#include <boost/beast/http/write.hpp>

#include <iostream>
#include <optional>
#include <sstream>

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
  const deadline limit(timeout);
  auto [error, endpoint] =
      co_await asio::async_connect(socket, endpoints, astream::use_await_ec(limit.token()));
  limit.check(error, "connecting");
  co_return std::move(socket);
}

std::string request_for(const location& where) {
  const auto unfit = [](unsigned char c) { return c <= ' ' || c == 0x7F; };
  if (where.path.substr(0, 1) != "/" || std::any_of(where.path.begin(), where.path.end(), unfit))
    throw std::invalid_argument("PATH must start with / and hold no space or control character");
  const bool is_ipv6 = where.host.find(':') != std::string::npos;

  http::request<http::empty_body> request(http::verb::get, where.path, 11);
  request.set(http::field::host,
              (is_ipv6 ? '[' + where.host + ']' : where.host) + ':' + where.port);
  request.set(http::field::accept, "text/event-stream");
  request.set(http::field::accept_encoding, "identity");
  request.set(http::field::cache_control, "no-cache");
  request.keep_alive(false);
  std::ostringstream text;
  text << request.base();
  return text.str();
}

/// Throws unless what follows `head` is an event stream that we can read.
void check_answer(const http::response_header<>& head) {
  using boost::beast::iequals;
  if (head.result() != http::status::ok)
    throw std::runtime_error("the server answered: HTTP/1." + std::to_string(head.version() % 10) +
                             ' ' + std::to_string(head.result_int()) + ' ' +
                             std::string(head.reason()));

  const std::string content_type(head[http::field::content_type]);
  std::string essence(split(content_type, ';').first);
  essence.erase(essence.find_last_not_of(" \t") + 1);
  if (!iequals(essence, "text/event-stream"))
    throw std::runtime_error("the content type is \"" + content_type + "\", not text/event-stream");

  for (const auto& field : head) {
    if ((field.name() == http::field::content_encoding && !iequals(field.value(), "identity")) ||
        (field.name() == http::field::transfer_encoding && !iequals(field.value(), "chunked")))
      throw std::runtime_error("unsupported encoding: " + std::string(field.value()));
  }
}

/// However the consumer leaves, the connection has been closed gracefully before it goes on.
[[async_iterator]] astream::enumerable<event> subscribe(asio::io_context& io, location where,
                                                        milliseconds timeout) {
  const std::string request = request_for(where);
  tcp::socket socket = co_await connect(io, where, timeout);
  [[await_using]] connection server(std::move(socket), timeout);
  co_await server.write(request);

  std::optional<http::response_parser<http::buffer_body>> answer;
  do {
    co_await server.read_head(answer.emplace());
  } while (answer->get().result_int() / 100 == 1); // an interim answer, such as 103 Early Hints
  check_answer(answer->get());
  for co_await (auto& each : events(lines(server.body(*answer)))) co_yield std::move(each);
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
