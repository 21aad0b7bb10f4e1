// Generic stream stages, chained: a filter, a moving average and batches of move-only reports.
#include "trace.hpp"

#include <array>
#include <memory>
#include <numeric>
#include <vector>

namespace {

template <class... Values>
[[async_iterator]] astream::inline_enumerable<int> samples(Values... values) {
  t::noisy device("device");
  ((co_yield co_await t::later(values)), ...);
}

template <class Stream, class Predicate>
[[async_iterator]] astream::inline_enumerable<int> keep_if(Stream source, Predicate wanted) {
  auto items = std::move(source).get_async_enumerator();
  while (co_await items.move_next_async())
    if (wanted(items.current())) co_yield items.current();
}

template <std::size_t Width, class Stream>
[[async_iterator]] auto smooth(Stream source) -> astream::enumerable<double> {
  std::array<double, Width> window{};
  std::size_t seen = 0;
  auto items = std::move(source).get_async_enumerator();
  while (const auto item = co_await items.next()) {
    window[seen++ % Width] = *item;
    if (seen >= Width) co_yield std::accumulate(window.begin(), window.end(), 0.0) / Width;
  }
}

struct report {
  int number;
  std::vector<double> values;
};

[[async_iterator]] astream::enumerable<std::unique_ptr<report>>
batches(astream::enumerable<double> source, std::size_t size) {
  auto items = source.get_async_enumerator();
  bool more = true;
  for (int number = 1; more; ++number) {
    std::unique_ptr<report> batch(new report{co_await t::later(number), {}});
    while (batch->values.size() < size && (more = co_await items.move_next_async()))
      batch->values.push_back(items.current());
    if (!batch->values.empty()) co_yield std::move(batch);
  }
}

[[async]] astream::task<int> publish(int most) {
  const int ceiling = 100;
  auto plausible = [&](int value) { return value >= 0 && value < ceiling; };
  auto readings = keep_if(samples(3, 6, -1, 9, 30, 999, 0, 12, 15), plausible);
  auto reports = batches(smooth<3>(std::move(readings)), 2).get_async_enumerator();
  int published = 0;
  for (; published < most && co_await reports.move_next_async(); ++published) {
    const auto& [number, values] = *reports.current();
    for (double value : values) t::say("report ", number, ": ", value);
  }
  co_await reports.dispose_async();
  co_return published;
}

} // namespace

int main() {
  t::say(t::run(publish(10)), " published");
  t::say(t::run(publish(1)), " published");
}
