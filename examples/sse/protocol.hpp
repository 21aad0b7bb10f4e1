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

/// How many bytes at the start of `text` make one UTF-8 character, or else the longest start of
/// one.
inline std::pair<std::size_t, bool> first_character(std::string_view text) {
  const auto byte = [&](std::size_t i) { return static_cast<unsigned char>(text[i]); };
  const unsigned lead = byte(0);
  if (lead < 0xC2 || lead > 0xF4) return {1, lead < 0x80};
  const std::size_t size = lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
  // The second byte's range rules out overlong forms, surrogates, and what lies past U+10FFFF.
  unsigned least = lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80;
  unsigned most = lead == 0xED ? 0x9F : lead == 0xF4 ? 0x8F : 0xBF;
  for (std::size_t i = 1; i < size; ++i, least = 0x80, most = 0xBF)
    if (i == text.size() || byte(i) < least || byte(i) > most) return {i, false};
  return {size, true};
}

/// A stream is always read as UTF-8, with U+FFFD for what is not.
inline std::string decode(std::string_view bytes) {
  std::string text;
  while (!bytes.empty()) {
    const auto [size, valid] = first_character(bytes);
    text += valid ? bytes.substr(0, size) : "\xEF\xBF\xBD";
    bytes.remove_prefix(size);
  }
  return text;
}

/// The events in the lines of a body. One that the connection cuts short is dropped.
[[async_iterator]] inline astream::enumerable<event>
events(astream::enumerable<std::string_view> input) {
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
    if (field == "id" && value.find('\0') == value.npos) next.id = decode(value);
    if (field == "event") next.type = decode(value);
    if (field == "data") next.data.append(decode(value)) += '\n';
    check_size("an event", next.data.size(), longest_event);
  }
}

/// Each line of the data gets a field of its own, and arrives ending in LF, whatever it ended in.
/// The format has no way to carry a line break in an id or a type, or a null character in an id.
inline std::string format(const event& message) {
  if ((message.id + message.type).find_first_of("\r\n") != std::string::npos)
    throw std::invalid_argument("an event's id and type must be single lines");
  if (message.id.find('\0') != std::string::npos)
    throw std::invalid_argument("an event's id must not hold a null character");

  std::string text;
  if (!message.id.empty()) text += "id: " + message.id + '\n';
  text += "event: " + message.type + "\ndata: ";
  char previous = 0;
  for (char c : message.data) {
    if (std::exchange(previous, c) == '\r' && c == '\n') continue;
    if (c == '\r' || c == '\n')
      text += "\ndata: ";
    else
      text += c;
  }
  return text + "\n\n";
}

} // namespace sse

#endif
