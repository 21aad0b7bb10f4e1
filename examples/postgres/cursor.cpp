// A PostgreSQL cursor as a stream of rows. Prints the first rows of each query, on one connection.
//
//   pg-cursor 'dbname=postgres' 5 'SELECT n, n * n FROM generate_series(1, 1000000) AS n'
#include "database.hpp"

#include <boost/asio/io_context.hpp>

#include <charconv>
#include <cstring>
#include <iostream>
#include <optional>
#include <vector>

using row = std::vector<std::optional<std::string>>;

row read_row(const PGresult* batch, int index) {
  row fields(PQnfields(batch));
  for (int column = 0; column < PQnfields(batch); ++column)
    if (!PQgetisnull(batch, index, column)) fields[column] = PQgetvalue(batch, index, column);
  return fields;
}

/// Fetches rows as they are needed. However the consumer leaves, the cursor is closed and the
/// transaction is over before it goes on. `query` is SQL, so it must come from a trusted source.
[[async_iterator]] astream::enumerable<row>
cursor(pg::database& db, std::string query,
       [[enumerator_cancellation]] astream::cancellation_token stop = {}) {
  constexpr int batch_size = 100;

  co_await db.execute("BEGIN");
  [[defer]] {
    // Neither holds if the connection was lost, and then the server has done it for us.
    if (db.transaction_status() == PQTRANS_INTRANS) co_await db.execute("COMMIT");
    if (db.transaction_status() == PQTRANS_INERROR) co_await db.execute("ROLLBACK");
  }

  co_await db.execute("DECLARE stream NO SCROLL CURSOR FOR " + query);
  [[defer]] {
    // A failed transaction refuses CLOSE; its rollback closes the cursor.
    if (db.transaction_status() == PQTRANS_INTRANS) co_await db.execute("CLOSE stream");
  }

  for (int fetched = batch_size; fetched == batch_size;) {
    stop.throw_if_cancellation_requested();
    const pg::result batch =
        co_await db.execute("FETCH " + std::to_string(batch_size) + " FROM stream");
    fetched = PQntuples(batch.get());
    for (int i = 0; i < fetched; ++i) co_yield read_row(batch.get(), i);
  }
}

[[async]] astream::task<> print_rows(pg::database& db, std::string query, unsigned limit) {
  for co_await (const row& fields : cursor(db, query)) {
    for (std::size_t i = 0; i < fields.size(); ++i)
      std::cout << (i == 0 ? "" : "\t") << fields[i].value_or("NULL");
    std::cout << '\n';
    if (--limit == 0) break;
  }
}

/// Gives the exit status.
[[async]] astream::task<int> print_all(pg::database& db, std::string conninfo,
                                       std::vector<std::string> queries, unsigned limit) {
  co_await db.connect(conninfo);
  int status = 0;
  for (const std::string& query : queries) {
    try {
      co_await print_rows(db, query, limit);
    } catch (const std::runtime_error& error) {
      std::cerr << "pg-cursor: " << error.what() << '\n';
      status = 1;
    }
  }
  co_return status;
}

/// Zero if `text` is not a number.
unsigned parse_limit(const char* text) {
  unsigned limit = 0;
  const char* end = text + std::strlen(text);
  return std::from_chars(text, end, limit).ptr == end ? limit : 0;
}

int main(int argc, char** argv) try {
  const unsigned limit = argc > 3 ? parse_limit(argv[2]) : 0;
  if (limit == 0) {
    std::cerr << "usage: pg-cursor CONNINFO LIMIT QUERY...    (LIMIT is at least 1)\n";
    return 2;
  }

  boost::asio::io_context io;
  pg::database db(io.get_executor());
  int status = 1;
  astream::spawn(io.get_executor(), print_all(db, argv[1], {argv + 3, argv + argc}, limit),
                 [&](std::exception_ptr failure, int result) {
                   if (failure) std::rethrow_exception(failure);
                   status = result;
                 });
  io.run();
  return status;
} catch (const std::exception& error) {
  std::cerr << "pg-cursor: " << error.what() << '\n';
  return 1;
}
