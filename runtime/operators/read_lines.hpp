// Streams of the lines of a file or a std::istream, which another thread reads.
#ifndef ASTREAM_OPERATORS_READ_LINES_HPP
#define ASTREAM_OPERATORS_READ_LINES_HPP

#include <astream/astream.hpp>
#include <astream/detail/io/block_reader.hpp>
#include <astream/detail/io/file_source.hpp>
#include <astream/detail/io/istream_source.hpp>
#include <astream/detail/io/line_splitter.hpp>
#include <astream/operators/pipeline.hpp>

namespace astream {
namespace detail {

/// Quicker than `assign`, which allows for an overlap.
inline std::string& refill(std::string& line, std::string_view text) {
  line.clear();
  return line.append(text);
}

/// It lends one string, so a line costs an allocation only if the consumer moves from it.
template <class Source, class Input>
[[async_iterator]] inline_enumerable<std::string&&>
read_lines_of(Input input, std::string name, std::size_t limit,
              [[enumerator_cancellation]] cancellation_token stop = {}) {
  line_splitter lines(limit, std::move(name));
  block_reader reader(std::make_unique<Source>(std::move(input)), stop, lines.rest());
  [[defer]] { co_await reader.close(); }
  std::string line;
  for (;;) {
    co_await reader.next();
    lines.add(reader.take());
    if (lines.rest().empty()) break;
    while (lines.next()) {
      co_yield std::move(detail::refill(line, lines.line()));
      stop.throw_if_cancellation_requested();
    }
  }
  if (lines.finish()) co_yield std::move(detail::refill(line, lines.line()));
}

} // namespace detail

/// The lines of a file, which each run opens anew. If it cannot be read, a move throws
/// std::system_error. A line of more than `limit` bytes throws line_too_long.
inline auto read_lines(const detail::file_path& path, std::size_t limit = default_line_limit) {
  return detail::hinted(
      {}, detail::read_lines_of<detail::file_source>(path, detail::name_of(path), limit));
}

/// The remaining lines of `input`, which must outlive the run, and is not to be used during it.
inline auto read_lines(std::istream& input, std::size_t limit = default_line_limit) {
  return detail::hinted({},
                        detail::read_lines_of<detail::istream_source>(std::ref(input), "", limit));
}

} // namespace astream

#endif
