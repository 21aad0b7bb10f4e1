// Reads quoted CSV through a small buffer, and totals one column by another.
#include "trace.hpp"

#include <algorithm>
#include <iomanip>
#include <map>
#include <sstream>
#include <vector>

using record = std::vector<std::string>;

struct file {
  std::string_view unread;

  [[async]] astream::task<std::size_t> read(char* buffer, std::size_t size) {
    co_await t::pause();
    const auto count = unread.copy(buffer, size);
    unread.remove_prefix(count);
    co_return count;
  }
};

[[async_iterator]] astream::enumerator<record> records(file& input, char separator = ',') {
  enum class mode { plain, quoted, after_quote };
  constexpr std::size_t buffer_size = 8;
  char buffer[buffer_size];
  mode state = mode::plain;
  record fields(1);
  while (std::size_t count = co_await input.read(buffer, sizeof buffer)) {
    for (const char *p = buffer, *end = p + count; p != end; ++p) {
      switch (state) {
      case mode::quoted:
        if (*p == '"')
          state = mode::after_quote;
        else
          fields.back() += *p;
        continue;
      case mode::after_quote:
        if (*p == '"') fields.back() += '"';
        state = mode::plain;
        [[fallthrough]];
      case mode::plain:
        if (*p == '"')
          state = mode::quoted;
        else if (*p == separator)
          fields.emplace_back();
        else if (*p == '\n')
          co_yield std::exchange(fields, record(1));
        else if (*p != '\r')
          fields.back() += *p;
      }
    }
  }
  if (state == mode::quoted) throw std::runtime_error("unterminated quote");
  if (fields != record(1)) co_yield std::move(fields);
}

[[async_iterator]] astream::enumerable<std::string> totals(file input, std::string by) {
  auto rows = records(input);
  const record header = (co_await rows.next()).value_or(record{});
  const auto column = std::find(header.begin(), header.end(), by) - header.begin();
  std::map<std::string, double> sums;
  for (int line = 2; co_await rows.move_next_async(); ++line) {
    const record& row = rows.current();
    try {
      sums[row.at(column)] += std::stod(row.back());
    } catch (const std::logic_error&) {
      t::say("skipping line ", line);
    }
  }
  for (const auto& [name, sum] : sums) {
    std::ostringstream out;
    out << std::left << std::setw(14) << name << std::fixed << std::setprecision(2) << sum;
    co_yield out.str();
  }
}

int main() {
  t::drain(totals({"id,shop,price\r\n1,\"Ed \"\"&\"\" Al\",2.5\n2,\"a,b\",1\n3\n4,\"a,b\",0.25"},
                  "shop"));
  t::drain(totals({"shop,price\n\"open,1\n"}, "shop"));
}
