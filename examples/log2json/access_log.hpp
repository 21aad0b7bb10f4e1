// Turns the lines of a web server's access log into JSON. Nothing here is asynchronous.
//
//   127.0.0.1 - ann [10/Oct/2025:13:55:36 +0000] "GET / HTTP/1.1" 200 2326 "referrer" "agent"
#ifndef LOG2JSON_ACCESS_LOG_HPP
#define LOG2JSON_ACCESS_LOG_HPP

#include <algorithm>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

struct converted {
  std::string json; // a line for each request
  std::size_t lines = 0, malformed = 0;
};

/// Takes a field, and the space after it, off the front of `line`.
inline std::optional<std::string_view> take_field(std::string_view& line, char open) {
  if (line.empty() || (open != ' ' && line.front() != open)) return {};
  const std::size_t start = open == ' ' ? 0 : 1;
  const char close = open == '[' ? ']' : open;
  std::size_t end = start;
  while (end < line.size() && line[end] != close) end += open == '"' && line[end] == '\\' ? 2 : 1;
  if (open == ' ' ? end == 0 : end >= line.size()) return {};
  const std::string_view field = line.substr(start, end - start);
  line.remove_prefix(end + start);
  if (!line.empty() && line.front() != ' ') return {};
  line.remove_prefix(line.empty() ? 0 : 1);
  return field;
}

/// The log's own escapes stay as they are, and any other byte that is not ASCII text gets one.
inline void append_string(std::string& json, std::string_view text) {
  constexpr std::string_view digits = "0123456789abcdef";
  json += '"';
  for (const unsigned char c : text) {
    if (c == '"' || c == '\\') json += '\\';
    if (c >= ' ' && c <= '~')
      json += static_cast<char>(c);
    else
      json += {'\\', '\\', 'x', digits[c / 16], digits[c % 16]};
  }
  json += '"';
}

inline bool append_number(std::string& json, std::string_view text) {
  if (text != "-" && text.find_first_not_of("0123456789") != text.npos) return false;
  text.remove_prefix(std::min(text.find_first_not_of('0'), text.size() - 1));
  json += text == "-" ? "null" : text;
  return true;
}

/// The common log format has the first seven fields, and the combined format all nine.
inline bool append_request(std::string& json, std::string_view line) {
  static constexpr struct {
    std::string_view name;
    char open;
    bool is_number = false;
  } fields[] = {{"host", ' '},        {"identity", ' '}, {"user", ' '},
                {"time", '['},        {"request", '"'},  {"status", ' ', true},
                {"bytes", ' ', true}, {"referrer", '"'}, {"agent", '"'}};
  char separator = '{';
  for (const auto& field : fields) {
    if (line.empty() && field.name == "referrer") break;
    const auto value = take_field(line, field.open);
    if (!value) return false;
    json += separator;
    separator = ',';
    append_string(json, field.name);
    json += ':';
    if (!field.is_number)
      append_string(json, *value);
    else if (!append_number(json, *value))
      return false;
  }
  json += "}\n";
  return line.empty();
}

inline converted convert(const std::vector<std::string>& lines) {
  converted result;
  result.lines = lines.size();
  for (const std::string& line : lines) {
    const std::size_t before = result.json.size();
    if (append_request(result.json, line)) continue;
    result.json.resize(before);
    ++result.malformed;
  }
  return result;
}

#endif
