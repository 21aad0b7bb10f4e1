// The workloads as plain loops: the floor for their times, and the reference for their sums.
#include "column.hpp"

namespace bench::plain {

number pipeline(number first, number last) {
  number total = 0;
  for (number i = first; i < last; ++i)
    if (const number item = opaque(i); wanted(item)) total += mapped(item);
  return total;
}

number afresh(number count) {
  number total = 0;
  for (number i = 0; i < count; i += short_stream) total += pipeline(i, i + short_stream);
  return total;
}

template <int Depth> number stages(number count) {
  number total = 0;
  for (number i = 0; i < count; ++i) {
    number item = opaque(i);
    for (int stage = 0; stage < Depth; ++stage) item = mapped(item);
    total += item;
  }
  return total;
}

number words(number count) {
  number total = 0;
  for (number index = 0; index < count / words_per_page; ++index) {
    const char* next = page(index);
    for (const char* const end = next + page_size; next != end;) {
      const std::string_view word = word_at(next);
      next += word.size() + 1;
      total += weight(word);
    }
  }
  return total;
}

const bool added[] = {
    add("plain", "long", [](number n) { return pipeline(0, n); }),
    add("plain", "short", afresh),
    add("plain", "suspending", stages<1>),
    add("plain", "child", stages<1>),
    add("plain", "words", words),
    add("plain", "depth1", stages<1>),
    add("plain", "depth4", stages<4>),
    add("plain", "depth16", stages<16>),
};

} // namespace bench::plain
