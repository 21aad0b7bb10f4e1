// The socket workload on Asio's two kinds of coroutine, and as a loop that blocks.
#include "loopback.hpp"

#include <boost/asio/co_spawn.hpp>
#include <boost/asio/deferred.hpp>
#include <boost/asio/experimental/coro.hpp>
#include <boost/asio/use_awaitable.hpp>
#include <optional>

namespace bench::socket_peers {

namespace asio = boost::asio;
using executor = asio::io_context::executor_type;

/// An awaitable cannot yield, so each stage is a function that gives its next item.
namespace on_awaitable {

template <class T> using next = asio::awaitable<std::optional<T>, executor>;

next<std::string_view> receive(loopback& link) {
  if (!link.expects_more()) co_return std::nullopt;
  co_return link.received(
      co_await link.receiver.async_read_some(link.room(), asio::use_awaitable_t<executor>()));
}

next<std::string_view> split(loopback& link, line_splitter& lines) {
  while (!lines.has_line()) {
    const auto bytes = co_await receive(link);
    if (!bytes) co_return std::nullopt;
    lines.add(*bytes);
  }
  co_return lines.take_line();
}

next<number> parse(loopback& link, line_splitter& lines) {
  const auto line = co_await split(link, lines);
  if (!line) co_return std::nullopt;
  co_return parsed(*line);
}

asio::awaitable<number, executor> sum(loopback& link) {
  line_splitter lines;
  number total = 0;
  while (const auto value = co_await parse(link, lines)) total += *value;
  co_return total;
}

number run(loopback& link) {
  number total = 0;
  asio::co_spawn(link.context.get_executor(), sum(link),
                 [&](const std::exception_ptr&, number result) { total = result; });
  link.context.run();
  return total;
}

} // namespace on_awaitable

namespace on_coro {

template <class T> using stream = asio::experimental::coro<T, void, executor>;

stream<std::string_view> receive(executor, loopback* link) {
  while (link->expects_more())
    co_yield link->received(co_await link->receiver.async_read_some(link->room(), asio::deferred));
}

stream<std::string_view> split(executor on, loopback* link) {
  line_splitter lines;
  auto input = receive(on, link);
  while (const auto bytes = co_await input)
    for (lines.add(*bytes); lines.has_line();) co_yield lines.take_line();
}

stream<number> parse(executor on, loopback* link) {
  auto input = split(on, link);
  while (const auto line = co_await input) co_yield parsed(*line);
}

asio::experimental::coro<void, number, executor> sum(executor on, loopback* link) {
  number total = 0;
  auto input = parse(on, link);
  while (const auto value = co_await input) total += *value;
  co_return total;
}

number run(loopback& link) {
  number total = 0;
  auto work = sum(link.context.get_executor(), &link);
  work.async_resume([&](const std::exception_ptr&, number result) { total = result; });
  link.context.run();
  return total;
}

} // namespace on_coro

number blocking(loopback& link) {
  line_splitter lines;
  number total = 0;
  while (link.expects_more())
    for (lines.add(link.received(link.receiver.read_some(link.room()))); lines.has_line();)
      total += parsed(lines.take_line());
  return total;
}

const bool added[] = {add_sockets<on_awaitable::run>("awaitable"),
                      add_sockets<on_coro::run>("asio"), add_sockets<blocking>("plain")};

} // namespace bench::socket_peers
