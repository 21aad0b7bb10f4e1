// The pipeline of source, filter, map and sum on Asio's experimental::coro.
#include "column.hpp"

#include <utility>

#include <boost/asio/experimental/coro.hpp>
#include <boost/asio/io_context.hpp>

namespace bench::asio {

using executor = boost::asio::io_context::executor_type;
using stream = boost::asio::experimental::coro<number, void, executor>;
using task = boost::asio::experimental::coro<void, number, executor>;

stream source(executor, number first, number last) {
  for (number i = first; i < last; ++i) co_yield opaque(i);
}

// By pointer: Asio cannot choose a promise constructor if a second argument has an executor.
stream filter(executor, stream* input) {
  while (auto item = co_await *input)
    if (wanted(*item)) co_yield *item;
}

stream map(executor, stream* input) {
  while (auto item = co_await *input) co_yield mapped(*item);
}

task sum(executor on, number count, number length) {
  number total = 0;
  for (number i = 0; i < count; i += length) {
    stream all = source(on, i, i + length), some = filter(on, &all), items = map(on, &some);
    while (auto item = co_await items) total += *item;
  }
  co_return total;
}

number drive(number count, number length) {
  boost::asio::io_context context(1);
  number total = 0;
  task work = sum(context.get_executor(), count, length);
  work.async_resume([&](const std::exception_ptr&, number result) { total = result; });
  context.run();
  return total;
}

const bool added[] = {
    add("asio", "long", [](number n) { return drive(n, n); }),
    add("asio", "short", [](number n) { return drive(n, short_stream); }),
};

} // namespace bench::asio
