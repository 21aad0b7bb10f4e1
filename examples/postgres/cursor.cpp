// Prints the first rows of each query, through cursors on one connection.
//
//   pg-cursor 'dbname=postgres' 5 'SELECT n, n * n FROM generate_series(1, 1000000) AS n'
#include "cursor.hpp"

#include <boost/asio/io_context.hpp>

#include <charconv>
#include <cstring>
#include <iostream>
#include <string>
#include <vector>

[[async]] astream::task<> print_rows(pg::database& db, std::string query, unsigned limit) {
  for co_await (const pg::row& fields : pg::cursor(db, query)) {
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
