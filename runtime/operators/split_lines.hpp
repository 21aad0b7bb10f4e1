// The operator that turns chunks of text into lines.
#ifndef ASTREAM_OPERATORS_SPLIT_LINES_HPP
#define ASTREAM_OPERATORS_SPLIT_LINES_HPP

#include <astream/detail/io/line_splitter.hpp>
#include <astream/detail/operators/late_items.hpp>
#include <astream/operators/adaptor.hpp>
#include <astream/operators/errors.hpp>

#include <iterator>

namespace astream {
namespace detail {

/// A chunk is a string of any kind, or a contiguous range of bytes.
template <class Chunk> std::string_view text_of(const Chunk& chunk) {
  if constexpr (std::is_convertible_v<const Chunk&, std::string_view>) {
    return chunk;
  } else {
    static_assert(sizeof(*std::data(chunk)) == 1, "astream: split_lines needs chunks of bytes");
    return {reinterpret_cast<const char*>(std::data(chunk)), std::size(chunk)};
  }
}

inline bool note_if_cancelled_and_drained(late_items& late, held_error& error) {
  ASTREAM_TRY { late.throw_if_cancelled_and_drained(); }
  ASTREAM_CATCH_ALL { error = std::current_exception(); }
  return static_cast<bool>(error);
}

struct split_lines_op : unknown_size, stores_items {
  template <class S>
  [[async_iterator]] static inline_enumerable<std::string>
  run(S source, item_count limit = default_line_limit,
      [[enumerator_cancellation]] cancellation_token stop = {}) {
    line_splitter lines(limit.value, "");
    held_error error;
    late_items late(stop);
    for co_await (auto&& chunk : detail::until_error(source, error, stop)) {
      late.took_item();
      lines.add(detail::text_of(chunk));
      while (lines.next()) {
        late.count_again(); // the lines are not counted, so it asks for one move at a time
        const late_items::holding rest(late, lines.rest().empty() ? 0 : 1);
        co_yield std::string(lines.line());
      }
      if (!detail::note_if_cancelled_and_drained(late, error)) continue;
      if (lines.finish()) co_yield std::string(lines.line()); // now, since the disposal may throw
      detail::rethrow_held(error);
    }
    if (lines.finish()) co_yield std::string(lines.line());
    detail::rethrow_if_set(error);
  }
};

} // namespace detail

/// `split_lines(limit = default_line_limit)`: the lines of a text that comes in chunks.
inline constexpr detail::adaptor<detail::split_lines_op, 0> split_lines{};

} // namespace astream

#endif
