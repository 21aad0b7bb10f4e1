// One PostgreSQL connection on libpq's asynchronous API. Asio says when its socket is ready.
#ifndef EXAMPLES_POSTGRES_DATABASE_HPP
#define EXAMPLES_POSTGRES_DATABASE_HPP

#include "connect.hpp"
#include "libpq.hpp"

#include <cctype>
#include <string>
#include <string_view>

namespace pg {

/// The first word of a statement, in capitals.
inline std::string first_keyword(std::string_view sql) {
  std::string word;
  int comments = 0; // they nest
  for (std::size_t i = 0; i < sql.size(); ++i) {
    const std::string_view next = sql.substr(i, 2);
    const auto c = static_cast<unsigned char>(sql[i]);
    if (comments == 0 && std::isalpha(c)) {
      word += static_cast<char>(std::toupper(c));
    } else if (!word.empty()) {
      break;
    } else if (next == "/*" || next == "*/") {
      comments += next == "/*" ? 1 : -1;
      ++i;
    } else if (comments == 0 && next == "--") {
      i = std::min(sql.find_first_of("\r\n", i), sql.size());
    }
  }
  return word;
}

/// It runs one statement at a time, and does not support COPY.
class database {
public:
  explicit database(asio::any_io_executor executor) : executor_(std::move(executor)) {}

  [[async]] astream::task<> connect(std::string conninfo) {
    link_ = co_await pg::connect(executor_, std::move(conninfo));
  }

  /// Throws unless the statement took effect. Even then the connection is ready for the next one,
  /// unless it was lost, or closed because of a COPY.
  [[async]] astream::task<result> execute(std::string sql) {
    const bool was_failed = transaction_status() == PQTRANS_INERROR;
    if (!PQsendQueryParams(get(), sql.c_str(), 0, nullptr, nullptr, nullptr, nullptr, 0))
      fail(link_);
    co_await flush();

    // An error may follow a good result, as when the statement's own transaction cannot commit.
    result answer;
    std::string error;
    while (result next = co_await next_result()) {
      if (error.empty()) error = error_in(next);
      answer = std::move(next);
    }
    if (!error.empty()) {
      if (!was_failed) first_error_ = error;
      fail(error);
    }

    // The server answers the COMMIT of a failed transaction with ROLLBACK, and no error.
    if (was_failed && std::string_view(PQcmdStatus(answer.get())) == "ROLLBACK") {
      const std::string asked = first_keyword(sql);
      if (asked != "ROLLBACK" && asked != "ABORT")
        fail("the transaction was rolled back, after " + first_error_);
    }
    co_return std::move(answer);
  }

  PGTransactionStatusType transaction_status() const { return PQtransactionStatus(get()); }

private:
  PGconn* get() const { return link_.get(); }

  /// Empty if there is none.
  std::string error_in(const result& answer) {
    switch (PQresultStatus(answer.get())) {
    case PGRES_COMMAND_OK:
    case PGRES_TUPLES_OK:
    case PGRES_EMPTY_QUERY: return {};
    case PGRES_COPY_IN:
    case PGRES_COPY_OUT:
    case PGRES_COPY_BOTH:
      link_.reset(); // libpq would give this result for ever
      fail("COPY is not supported");
    default:
      const std::string message = PQresultErrorMessage(answer.get());
      return message.empty() ? PQresStatus(PQresultStatus(answer.get())) : message;
    }
  }

  /// It reads too, because a server that is stuck sending us notices does not read what we send.
  [[async]] astream::task<> flush() {
    while (const int unsent = PQflush(get())) {
      if (unsent < 0) fail(link_);
      co_await readable_or_writable();
      if (!PQconsumeInput(get())) fail(link_);
    }
  }

  [[async]] astream::task<> readable_or_writable() {
    borrowed_socket socket(executor_, link_);
    auto [order, read_error, write_error] =
        co_await asio::experimental::make_parallel_group(
            socket.async_wait(borrowed_socket::wait_read, asio::deferred),
            socket.async_wait(borrowed_socket::wait_write, asio::deferred))
            .async_wait(asio::experimental::wait_for_one(), astream::use_await);
    if (const auto error = order[0] == 0 ? read_error : write_error) fail(error.message());
  }

  [[async]] astream::task<> readable() {
    borrowed_socket socket(executor_, link_);
    co_await socket.async_wait(borrowed_socket::wait_read, astream::use_await);
  }

  /// Null after a statement's last result.
  [[async]] astream::task<result> next_result() {
    while (PQisBusy(get())) {
      co_await readable();
      if (!PQconsumeInput(get())) fail(link_);
    }
    co_return result(PQgetResult(get()));
  }

  asio::any_io_executor executor_;
  connection link_;
  std::string first_error_; // what made the transaction fail
};

} // namespace pg

#endif
