// Runs each line of standard input on the database that the argument names, and prints the command
// tag or the error. A line that starts with "in a loop: " is run by the consumer of a cursor, which
// ignores its error and leaves the loop; then the cursor's own outcome is printed too.
#include "postgres/cursor.hpp"

#include <boost/asio/io_context.hpp>

#include <iostream>

namespace {

void print_first_line(const std::exception& error) {
  const std::string_view message = error.what();
  std::cout << message.substr(0, message.find('\n')) << '\n';
}

[[async]] astream::task<> run_statement(pg::database& db, std::string sql) {
  try {
    const pg::result answer = co_await db.execute(std::move(sql));
    std::cout << PQcmdStatus(answer.get()) << '\n';
  } catch (const std::runtime_error& error) {
    print_first_line(error);
  }
}

[[async]] astream::task<> run_in_a_loop(pg::database& db, std::string sql) {
  try {
    for co_await ([[maybe_unused]] const pg::row& each : pg::cursor(db, "VALUES (1), (2)")) {
      co_await run_statement(db, sql);
      break;
    }
    std::cout << "committed\n";
  } catch (const std::runtime_error& error) {
    print_first_line(error);
  }
}

[[async]] astream::task<> run_script(pg::database& db, std::string conninfo) {
  co_await db.connect(conninfo);
  const std::string prefix = "in a loop: ";
  for (std::string line; std::getline(std::cin, line);) {
    if (line.rfind(prefix, 0) == 0)
      co_await run_in_a_loop(db, line.substr(prefix.size()));
    else
      co_await run_statement(db, line);
  }
}

} // namespace

int main(int argc, char** argv) try {
  if (argc != 2) return 2;
  std::ios::sync_with_stdio(false);
  boost::asio::io_context io;
  pg::database db(io.get_executor());
  auto script = astream::start(run_script(db, argv[1]));
  io.run();
  script.get_result();
} catch (const std::exception& error) {
  print_first_line(error);
  return 1;
}
