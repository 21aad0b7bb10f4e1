// libpq's handles, errors and socket, in C++ terms.
#ifndef EXAMPLES_POSTGRES_LIBPQ_HPP
#define EXAMPLES_POSTGRES_LIBPQ_HPP

#include <boost/asio/posix/stream_descriptor.hpp>
#include <libpq-fe.h>

#include <memory>
#include <stdexcept>
#include <string>

namespace pg {

namespace asio = boost::asio;

struct deleter {
  void operator()(PGconn* connection) const { PQfinish(connection); }
  void operator()(PGresult* result) const { PQclear(result); }
  void operator()(PQconninfoOption* options) const { PQconninfoFree(options); }
};
using connection = std::unique_ptr<PGconn, deleter>;
using result = std::unique_ptr<PGresult, deleter>;

[[noreturn]] inline void fail(const std::string& message) {
  throw std::runtime_error(message.substr(0, message.find_last_not_of('\n') + 1));
}
[[noreturn]] inline void fail(const connection& link) { fail(PQerrorMessage(link.get())); }

/// Borrow it anew for each wait, because libpq may close or replace its socket in any call.
class borrowed_socket : public asio::posix::stream_descriptor {
public:
  borrowed_socket(const asio::any_io_executor& executor, const connection& link)
      : asio::posix::stream_descriptor(executor) {
    if (PQsocket(link.get()) < 0) fail(link);
    assign(PQsocket(link.get()));
  }
  ~borrowed_socket() { release(); }
};

} // namespace pg

#endif
