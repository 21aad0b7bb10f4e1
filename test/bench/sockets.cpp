// The socket workload on erased machines: receive, split, parse and sum. `run` derives the inline
// column from this text.
#include "loopback.hpp"

#include <astream/asio.hpp>
#include <astream/astream.hpp>

namespace bench::COLUMN {

[[async_iterator]] astream::enumerable<std::string_view> receive(loopback& link) {
  while (link.expects_more()) {
    const std::size_t size =
        co_await link.receiver.async_read_some(link.room(), astream::use_await);
    co_yield link.received(size);
  }
}

[[async_iterator]] astream::enumerable<std::string_view> split(loopback& link) {
  line_splitter lines;
  for co_await (std::string_view bytes : receive(link)) {
    for (lines.add(bytes); lines.has_line();) co_yield lines.take_line();
  }
}

[[async_iterator]] astream::enumerable<number> parse(loopback& link) {
  for co_await (std::string_view line : split(link)) co_yield parsed(line);
}

[[async]] astream::task<number> sum(loopback& link) {
  number total = 0;
  for co_await (number value : parse(link)) total += value;
  co_return total;
}

number run(loopback& link) {
  number total = 0;
  astream::spawn(link.context.get_executor(), sum(link),
                 [&](const std::exception_ptr&, number result) { total = result; });
  link.context.run();
  return total;
}

const bool added = add_sockets<run>(NAME);

} // namespace bench::COLUMN
