// What the columns of the socket workload share: a connection, and the form of its messages.
#ifndef ASTREAM_BENCH_LOOPBACK_HPP
#define ASTREAM_BENCH_LOOPBACK_HPP

#include "column.hpp"

#include <utility>

#include <boost/asio/io_context.hpp>
#include <boost/asio/ip/tcp.hpp>
#include <boost/asio/write.hpp>
#include <charconv>
#include <string>

namespace bench {

/// Sends the numbers below a count to itself over TCP, as lines, a packet at a time.
class loopback {
  using tcp = boost::asio::ip::tcp;

public:
  /// The one connection, ready for a new run.
  static loopback& open(number count, number per_packet) {
    static loopback connection;
    connection.context.restart();
    connection.next_ = 0;
    connection.count_ = count;
    connection.per_packet_ = per_packet;
    return connection;
  }

  /// Whether there is more to read. It sends a packet once the last one has been read.
  bool expects_more() {
    if (unread_ > 0 || next_ == count_) return unread_ > 0;
    char* end = packet_;
    for (number i = 0; i < per_packet_ && next_ < count_; ++i) {
      end = std::to_chars(end, std::end(packet_) - 1, next_++).ptr;
      *end++ = '\n';
    }
    unread_ = boost::asio::write(sender_, boost::asio::buffer(packet_, end - packet_));
    return true;
  }

  auto room() { return boost::asio::buffer(received_); }
  std::string_view received(std::size_t size) {
    unread_ -= size;
    return {received_, size};
  }

  boost::asio::io_context context{1};
  tcp::socket receiver{context};

private:
  loopback() {
    tcp::acceptor acceptor(context, {boost::asio::ip::address_v4::loopback(), 0});
    sender_.connect(acceptor.local_endpoint());
    sender_.set_option(tcp::no_delay(true));
    acceptor.accept(receiver);
  }

  tcp::socket sender_{context};
  number next_ = 0, count_ = 0, per_packet_ = 0;
  std::size_t unread_ = 0;
  char packet_[page_size], received_[page_size];
};

/// Finds the lines in bytes that may be cut anywhere.
class line_splitter {
public:
  void add(std::string_view bytes) { text_.erase(0, std::exchange(start_, 0)).append(bytes); }
  bool has_line() { return (end_ = text_.find('\n', start_)) != std::string::npos; }
  std::string_view take_line() {
    const std::size_t start = std::exchange(start_, end_ + 1);
    return {text_.data() + start, end_ - start};
  }

private:
  std::string text_;
  std::size_t start_ = 0, end_ = 0;
};

inline number parsed(std::string_view line) {
  number value = 0;
  std::from_chars(line.data(), line.data() + line.size(), value);
  return value;
}

/// Adds a column's two rows: one message in each packet, and 64.
template <number (*Run)(loopback&)> bool add_sockets(const char* column) {
  return add(column, "packets1", [](number n) { return Run(loopback::open(n, 1)); }) &&
         add(column, "packets64", [](number n) { return Run(loopback::open(n, 64)); });
}

} // namespace bench

#endif
