// The workloads, on erased machines. `run` derives the inline and the native columns from this
// text.
#include "column.hpp"
#include "lowered.hpp"

namespace bench::COLUMN {

[[async_iterator]] astream::enumerable<number> source(number first, number last) {
  for (number i = first; i < last; ++i) co_yield opaque(i);
}

[[async_iterator]] astream::enumerable<number> slow_source(number count) {
  for (number i = 0; i < count; ++i) {
    co_await suspension{};
    co_yield opaque(i);
  }
}

template <class Stream> [[async_iterator]] astream::enumerable<number> filter(Stream input) {
  for co_await (number item : std::move(input)) {
    if (wanted(item)) co_yield item;
  }
}

template <class Stream> [[async_iterator]] astream::enumerable<number> map(Stream input) {
  for co_await (number item : std::move(input)) co_yield mapped(item);
}

template <class Stream> [[async]] astream::task<number> sum(Stream input) {
  number total = 0;
  for co_await (number item : std::move(input)) total += item;
  co_return total;
}

template <int Depth> auto stages(number count) {
  if constexpr (Depth == 0)
    return source(0, count);
  else
    return map(stages<Depth - 1>(count));
}

[[async]] astream::task<number> sum_afresh(number count) {
  number total = 0;
  for (number i = 0; i < count; i += short_stream) {
    for co_await (number item : map(filter(source(i, i + short_stream)))) total += item;
  }
  co_return total;
}

[[async]] astream::task<number> child(number value) { co_return mapped(opaque(value)); }

[[async]] astream::task<number> parent(number count) {
  number total = 0;
  for (number i = 0; i < count; ++i) total += co_await child(i);
  co_return total;
}

[[async_iterator]] astream::enumerable<const std::string_view&> words(number pages) {
  for (number index = 0; index < pages; ++index) {
    co_await suspension{};
    const char* next = page(index);
    const char* const end = next + page_size;
    while (next != end) {
      const std::string_view word = word_at(next);
      next += word.size() + 1;
      co_yield word;
    }
  }
}

[[async]] astream::task<number> sum_words(number pages) {
  number total = 0;
  for co_await (const std::string_view& word : words(pages)) total += weight(word);
  co_return total;
}

const bool added[] = {
    add(NAME, "long", [](number n) { return drive(sum(map(filter(source(0, n))))); }),
    add(NAME, "short", [](number n) { return drive(sum_afresh(n)); }),
    add(NAME, "suspending", [](number n) { return drive(sum(map(slow_source(n)))); }),
    add(NAME, "child", [](number n) { return drive(parent(n)); }),
    add(NAME, "words", [](number n) { return drive(sum_words(n / words_per_page)); }),
#ifdef WITH_EXTRAS // compile times are those of the five workloads above
    add(NAME, "depth1", [](number n) { return drive(sum(stages<1>(n))); }),
    add(NAME, "depth4", [](number n) { return drive(sum(stages<4>(n))); }),
    add(NAME, "depth16", [](number n) { return drive(sum(stages<16>(n))); }),
    add(NAME, "source", [] { return size_of([] { return source(0, 1); }); }),
    add(NAME, "slow_source", [] { return size_of([] { return slow_source(1); }); }),
    add(NAME, "words", [] { return size_of([] { return words(1); }); }),
    add(NAME, "child", [] { return size_of([] { return child(1); }); }),
    add(NAME, "parent", [] { return size_of([] { return parent(1); }); }),
    add(NAME, "filter(source)", [] { return size_of([] { return filter(source(0, 1)); }); }),
    add(NAME, "sum(map(filter(source)))",
        [] { return size_of([] { return sum(map(filter(source(0, 1)))); }); }),
    add(NAME, "million", [] { return size_of_suspended(million, [] { return slow_source(1); }); }),
#endif
};

} // namespace bench::COLUMN
