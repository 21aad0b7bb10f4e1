// A server-sent-events server on 127.0.0.1. Each client gets its own stream of ticks.
//
//   sse-server 8080
//   curl -N 'http://127.0.0.1:8080/ticks?count=5&every=200&size=10'
//
// SIGINT or SIGTERM ends every stream with a `bye` event, and then the server exits.
#include "connection.hpp"
#include "protocol.hpp"

#include <astream/interrupt.hpp>

#include <boost/asio/io_context.hpp>
#include <boost/beast/http/empty_body.hpp>

#include <iostream>
#include <optional>

namespace sse {

struct tick_options {
  std::optional<unsigned> count; // endless without one
  milliseconds every{1000};
  unsigned size = 0; // of the padding in each event
  unsigned seen = 0; // by a client that is reconnecting
};

tick_options parse_request(const http::request_header<>& request) {
  const std::string target(request.target());
  auto [path, query] = split(target, '?');
  if (request.method() != http::verb::get || path != "/ticks")
    throw std::invalid_argument("only GET /ticks is served");
  tick_options options;
  for (; !query.empty(); query = split(query, '&').second) {
    const auto [name, value] = split(split(query, '&').first, '=');
    if (name == "count")
      options.count = parse_number(value, "count", 1'000'000'000);
    else if (name == "every")
      options.every = milliseconds(parse_number(value, "every", 3'600'000));
    else if (name == "size")
      options.size = parse_number(value, "size", 60'000);
    else
      throw std::invalid_argument("the parameters are count, every and size");
  }
  if (const std::string last(request["Last-Event-ID"]); !last.empty())
    options.seen = parse_number(last, "Last-Event-ID", 4'000'000'000);
  return options;
}

[[async_iterator]] astream::enumerable<event>
ticks(tick_options options, [[enumerator_cancellation]] astream::cancellation_token stop = {}) {
  for (unsigned long long i = options.seen + 1ULL; !options.count || i <= *options.count; ++i) {
    if (i > options.seen + 1ULL) co_await astream::delay(options.every, stop);
    const std::string number = std::to_string(i);
    co_yield event{number, "tick", number + std::string(options.size, '.')};
  }
}

std::string response_head(const std::string& status, const std::string& content_type) {
  return "HTTP/1.1 " + status + "\r\nContent-Type: " + content_type +
         "\r\nCache-Control: no-store\r\nConnection: close\r\n\r\n";
}

[[async]] astream::task<> cancel_on_hang_up(connection& client, astream::cancellation_source done) {
  co_await client.drain();
  done.cancel();
}

[[async]] astream::task<> send_ticks(connection& client, tick_options options,
                                     astream::cancellation_token stop) {
  const auto done = astream::cancellation_source::linked(stop);
  const auto watcher = astream::start(cancel_on_hang_up(client, done)); // abandoned on the way out

  co_await client.write(response_head("200 OK", "text/event-stream"));
  try {
    // A write is not cancelled, so that a client never gets half an event from us.
    for co_await (const event& tick : ticks(options).with_cancellation(done.token()))
      co_await client.write(format(tick));
  } catch (const astream::operation_cancelled&) {
    if (stop.is_cancellation_requested())
      co_await client.write(format({"", "bye", "the server is stopping"}));
  }
}

[[async]] astream::task<> serve(tcp::socket socket, milliseconds timeout,
                                astream::cancellation_token stop) {
  [[await_using]] connection client(std::move(socket), timeout);
  tick_options options;
  try {
    http::request_parser<http::empty_body> request;
    co_await client.read_head(request, stop);
    options = parse_request(request.get());
  } catch (const astream::operation_cancelled&) {
    co_return;
  } catch (const std::logic_error& error) {
    co_await client.write(response_head("400 Bad Request", "text/plain") + error.what() + '\n');
    co_return;
  }
  // A browser reconnects whenever a stream ends, until it is told that there is no content.
  if (options.count && options.seen > 0 && options.seen >= *options.count)
    co_await client.write(response_head("204 No Content", "text/event-stream"));
  else
    co_await send_ticks(client, options, stop);
}

void report(std::exception_ptr failure) {
  try {
    if (failure) std::rethrow_exception(failure);
  } catch (const std::exception& error) {
    std::cerr << "sse-server: " << error.what() << '\n';
  }
}

[[async]] astream::task<> accept_clients(tcp::acceptor acceptor, milliseconds timeout,
                                         astream::cancellation_token stop) {
  while (!stop.is_cancellation_requested()) {
    auto [error, socket] = co_await acceptor.async_accept(astream::use_await_ec(stop));
    if (!error) {
      astream::spawn(acceptor.get_executor(), serve(std::move(socket), timeout, stop), report);
    } else if (error != asio::error::operation_aborted) {
      std::cerr << "sse-server: accepting: " << error.message() << '\n';
      co_await astream::delay(milliseconds(100)); // descriptors may have run out
    }
  }
}

} // namespace sse

int main(int argc, char** argv) try {
  using namespace sse;
  if (argc < 2 || argc > 3) {
    std::cerr << "usage: sse-server PORT [TIMEOUT_MS]    (port 0 picks a free one)\n";
    return 2;
  }
  const auto port = static_cast<unsigned short>(parse_number(argv[1], "PORT", 65535));
  const milliseconds timeout(argc > 2 ? parse_number(argv[2], "TIMEOUT_MS", 3'600'000) : 30'000);

  asio::io_context io;
  const astream::cancel_on_interrupt stop;
  tcp::acceptor acceptor(io, {asio::ip::address_v4::loopback(), port});
  std::cout << "http://" << acceptor.local_endpoint() << "/ticks" << std::endl;
  astream::spawn(io.get_executor(), accept_clients(std::move(acceptor), timeout, stop.token()),
                 report);
  io.run();
} catch (...) {
  sse::report(std::current_exception());
  return 1;
}
