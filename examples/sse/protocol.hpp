// The text/event-stream format: bytes to lines to events, and an event back to text.
#ifndef EXAMPLES_SSE_PROTOCOL_HPP
#define EXAMPLES_SSE_PROTOCOL_HPP

#include <astream/astream.hpp>

#include <charconv>
#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>

namespace sse {

constexpr std::size_t longest_line = 64 * 1024;
constexpr std::size_t longest_event = 1024 * 1024;

struct event {
  std::string id;
  std::string type;
  std::string data;
};

inline void check_size(const std::string& what, std::size_t size, std::size_t limit) {
  if (size > limit)
    throw std::length_error(what + " is longer than the limit of " + std::to_string(limit) +
                            " bytes");
}

inline unsigned parse_number(std::string_view text, const std::string& name, unsigned most) {
  unsigned value = 0;
  const char* end = text.data() + text.size();
  const auto parsed = std::from_chars(text.data(), end, value);
  if (parsed.ec != std::errc() || parsed.ptr != end || value > most)
    throw std::invalid_argument(name + " must be a number from 0 to " + std::to_string(most));
  return value;
}

/// What comes before the first `separator` and what comes after it, if anything.
inline std::pair<std::string_view, std::string_view> split(std::string_view text, char separator) {
  const std::size_t at = text.find(separator);
  if (at == text.npos) return {text, {}};
  return {text.substr(0, at), text.substr(at + 1)};
}

/// Lines that end in CR, LF or both, each valid until the next. An unfinished last one is dropped.
[[async_iterator]] inline astream::enumerable<std::string_view>
lines(astream::enumerable<std::string_view> bytes) {
  std::string line;
  char previous = 0;
  for co_await (std::string_view piece : bytes) {
    for (char c : piece) {
      if (std::exchange(previous, c) == '\r' && c == '\n') continue;
      if (c == '\r' || c == '\n') {
        co_yield line;
        line.clear();
      } else {
        line += c;
        if (line.size() > longest_line) check_size("a line", line.size(), longest_line);
      }
    }
  }
}

/// Reads an HTTP head, up to its empty line, and gives the first line. `input` is left open.
[[async]] inline astream::task<std::string>
read_head(astream::enumerator<std::string_view>& input) {
  std::string first;
  for co_await (std::string_view line : input) {
    if (line.empty()) co_return first;
    if (first.empty()) first = line;
  }
  throw std::runtime_error("the connection was closed before the end of the HTTP head");
}

/// The events in the rest of `input`. One that the connection cuts short is dropped.
[[async_iterator]] inline astream::enumerable<event>
events(astream::enumerator<std::string_view>& input) {
  constexpr std::string_view byte_order_mark = "\xEF\xBB\xBF";
  event next;
  bool at_start = true;
  for co_await (std::string_view line : input) {
    if (std::exchange(at_start, false) && line.substr(0, 3) == byte_order_mark)
      line.remove_prefix(3);
    if (line.empty()) {
      event complete = std::exchange(next, event{next.id, "", ""}); // an id lasts until the next
      if (complete.data.empty()) continue;
      complete.data.pop_back();
      if (complete.type.empty()) complete.type = "message";
      co_yield std::move(complete);
      continue;
    }
    auto [field, value] = split(line, ':');
    if (value.substr(0, 1) == " ") value.remove_prefix(1);
    if (field == "id" && value.find('\0') == value.npos) next.id = value;
    if (field == "event") next.type = value;
    if (field == "data") next.data.append(value) += '\n';
    check_size("an event", next.data.size(), longest_event);
  }
}

inline std::string format(const event& message) {
  std::string text;
  if (!message.id.empty()) text += "id: " + message.id + '\n';
  text += "event: " + message.type + "\ndata: ";
  for (char c : message.data) {
    text += c;
    if (c == '\n') text += "data: ";
  }
  return text + "\n\n";
}

} // namespace sse

#endif
