// One PostgreSQL connection on libpq's asynchronous API. Asio says when its socket is ready.
#ifndef EXAMPLES_POSTGRES_DATABASE_HPP
#define EXAMPLES_POSTGRES_DATABASE_HPP

#include <astream/asio.hpp>
#include <astream/astream.hpp>

#include <boost/asio/posix/stream_descriptor.hpp>
#include <libpq-fe.h>

#include <memory>
#include <stdexcept>
#include <string>

namespace pg {

struct deleter {
  void operator()(PGconn* connection) const { PQfinish(connection); }
  void operator()(PGresult* result) const { PQclear(result); }
};
using result = std::unique_ptr<PGresult, deleter>;

/// It runs one statement at a time, and does not support COPY.
class database {
  using descriptor = boost::asio::posix::stream_descriptor;

public:
  explicit database(boost::asio::any_io_executor executor) : executor_(std::move(executor)) {}

  /// libpq blocks while it looks up a host name; `hostaddr=` avoids that.
  [[async]] astream::task<> connect(std::string conninfo) {
    connection_.reset(PQconnectStart(conninfo.c_str()));
    if (PQstatus(get()) == CONNECTION_BAD) fail();
    for (auto need = PGRES_POLLING_WRITING; need != PGRES_POLLING_OK; need = PQconnectPoll(get())) {
      if (need == PGRES_POLLING_FAILED) fail();
      co_await ready(need == PGRES_POLLING_READING ? descriptor::wait_read
                                                   : descriptor::wait_write);
    }
    if (PQsetnonblocking(get(), 1) != 0) fail();
  }

  /// Even when it throws, the connection is ready for the next statement, unless it was lost.
  [[async]] astream::task<result> execute(std::string sql) {
    if (!PQsendQueryParams(get(), sql.c_str(), 0, nullptr, nullptr, nullptr, nullptr, 0)) fail();
    while (const int unsent = PQflush(get())) {
      if (unsent < 0) fail();
      co_await ready(descriptor::wait_write);
    }

    result answer = co_await next_result();
    while (co_await next_result()) {
    }
    const ExecStatusType status = PQresultStatus(answer.get());
    if (status != PGRES_COMMAND_OK && status != PGRES_TUPLES_OK)
      fail(PQresultErrorMessage(answer.get()));
    co_return std::move(answer);
  }

  PGTransactionStatusType transaction_status() const { return PQtransactionStatus(get()); }

private:
  PGconn* get() const { return connection_.get(); }

  [[noreturn]] void fail() const { fail(PQerrorMessage(get())); }
  [[noreturn]] static void fail(const std::string& message) {
    throw std::runtime_error(message.substr(0, message.find_last_not_of('\n') + 1));
  }

  /// The socket is only borrowed, for each wait, because libpq may close or replace it in any call.
  [[async]] astream::task<> ready(descriptor::wait_type direction) {
    descriptor socket(executor_, PQsocket(get()));
    [[defer]] { socket.release(); }
    co_await socket.async_wait(direction, astream::use_await);
  }

  /// Null after a statement's last result.
  [[async]] astream::task<result> next_result() {
    while (PQisBusy(get())) {
      co_await ready(descriptor::wait_read);
      if (!PQconsumeInput(get())) fail();
    }
    co_return result(PQgetResult(get()));
  }

  boost::asio::any_io_executor executor_;
  std::unique_ptr<PGconn, deleter> connection_;
};

} // namespace pg

#endif
