// The lines of all the input.
#ifndef LOG2JSON_INPUT_HPP
#define LOG2JSON_INPUT_HPP

#include <astream/lines.hpp>

#include <iostream>
#include <vector>

constexpr std::size_t longest_line = 64 * 1024;

inline astream::enumerable<std::string> lines_of(const std::string& path) {
  if (path == "-") return astream::read_lines(std::cin, longest_line);
  return astream::read_lines(path, longest_line);
}

/// Cancellation ends it as the end of the input would, so later stages finish what they hold.
[[async_iterator]] inline astream::enumerable<std::string>
input_lines(std::vector<std::string> paths,
            [[enumerator_cancellation]] astream::cancellation_token stop = {}) {
  try {
    for (const std::string& path : paths)
      for co_await (std::string line : lines_of(path).with_cancellation(stop))
        co_yield std::move(line);
  } catch (const astream::operation_cancelled&) {
  }
}

#endif
