// Every operator as a stream of items, with callables that wait, throw and keep accounts.
#include "stages.hpp"

#include <astream/lines.hpp>
#include <astream/observer.hpp>
#include <astream/operators.hpp>
#include <astream/poll.hpp>

#include <set>

namespace simulation {
namespace {

using astream::task;

/// The work of every callable: it waits, may throw, and only then reads its argument.
[[async]] task<item> handle(account& run, const label& argument, token stop) {
  const int call = run.calls.add();
  try {
    co_await dawdle(run, call, stop);
    if (call == run.stage.fails_at) throw planned_error();
  } catch (...) {
    run.dropped.add(argument.restore().ids());
    run.refused.add(argument.restore().ids());
    throw;
  }
  co_return argument.restore();
}

auto mapper(account& run) {
  return [&run](const label& argument, const token& stop) { return handle(run, argument, stop); };
}

/// Gives `decide(item)`, and accounts for the item as dropped if that is `drops`.
template <class F> auto tester(account& run, bool drops, F decide) {
  return [&run, drops, decide] [[async]] (const label& argument, token stop) -> task<bool> {
    const item seen = co_await handle(run, argument, stop);
    const bool answer = decide(seen);
    if (answer == drops) run.dropped.add(seen.ids());
    co_return answer;
  };
}
auto mostly(const account& run) {
  return [&run](const item& seen) { return run.stage.draw(seen.first_id(), 4, 4) != 0; };
}

/// Gives one of a few keys, and accounts for the item as dropped if `repeats(key)`.
template <class F> auto key_maker(account& run, F repeats) {
  return [&run, repeats] [[async]] (const label& argument, token stop) -> task<int> {
    const item seen = co_await handle(run, argument, stop);
    const int key = run.stage.draw(seen.first_id(), 5, 4);
    if (repeats(key)) run.dropped.add(seen.ids());
    co_return key;
  };
}
bool never(int) { return false; }

item join(const std::vector<item>& parts) {
  item all;
  for (const item& part : parts) all += part;
  return all;
}

std::vector<item> split(const item& whole) {
  std::vector<item> parts;
  for (const int id : whole.ids()) parts.emplace_back(id_list{id});
  return parts;
}

/// A line for each id. The last one's ending is cut in two, so that it waits for the next chunk.
std::string as_text(const item& whole) {
  std::string text;
  for (const int id : whole.ids()) text += "\n" + std::to_string(id) + "\r";
  return text;
}
bool has_id(const std::string& line) { return !line.empty(); }
item from_line(const std::string& line) { return item(id_list{std::stoi(line)}); }

/// A stream that refers to its argument for as long as it runs.
[[async_iterator]] stream expand(account& run, const label& argument,
                                 [[enumerator_cancellation]] token stop = {}) {
  item whole = co_await handle(run, argument, stop);
  for (item& part : split(whole)) co_yield std::move(part);
  argument.restore();
}

[[async]] task<item> add_to(account& run, item total, const label& argument, token stop) {
  total += co_await handle(run, argument, stop);
  co_return std::move(total);
}

stream input(account& run, std::size_t index = 0) {
  return run_stage(run.books, run.stage.inputs[index], &run);
}

stream sequential(account& run) {
  using namespace astream;
  const int size = run.stage.size;
  switch (run.stage.what) {
  case kind::filter: return input(run) | filter(tester(run, false, mostly(run)));
  case kind::transform: return input(run) | transform(mapper(run));
  case kind::flat_map_range: return input(run) | flat_map(split);
  case kind::flat_map_stream:
    return input(run) | flat_map([&run](const label& whole) { return expand(run, whole); });
  case kind::take: return input(run) | take(size);
  case kind::take_while: return input(run) | take_while(tester(run, false, mostly(run)));
  case kind::drop: return input(run) | drop(size);
  case kind::drop_while: return input(run) | drop_while(tester(run, true, mostly(run)));
  case kind::enumerate:
    return input(run) | enumerate() | transform(&std::pair<std::size_t, item>::second);
  case kind::chunk: return input(run) | chunk(size) | transform(join);
  case kind::split_lines:
    return input(run) | transform(as_text) | split_lines() | filter(has_id) | transform(from_line);
  case kind::scan: { // the total is the latest item's ids
    const auto latest = [&run] [[async]] (id_list, const label& next, token stop) -> task<id_list> {
      co_return (co_await handle(run, next, stop)).ids();
    };
    return input(run) | scan(id_list(), latest) | transform([](id_list ids) { return item(ids); });
  }
  case kind::tap: return input(run) | tap(mapper(run));
  case kind::distinct: {
    const auto seen = std::make_shared<std::set<int>>();
    return input(run) |
           distinct(key_maker(run, [seen](int key) { return !seen->insert(key).second; }));
  }
  case kind::distinct_until_changed: {
    const auto before = std::make_shared<int>(-1);
    return input(run) | distinct_until_changed(key_maker(
                            run, [before](int key) { return std::exchange(*before, key) == key; }));
  }
  case kind::group_by:
    return input(run) | group_by(key_maker(run, never)) |
           transform([](const auto& group) { return join(group.second); });
  case kind::order_by: return input(run) | order_by(key_maker(run, never));
  case kind::catch_error:
    return input(run) | catch_error([&run](const std::exception_ptr&) { return input(run, 1); });
  case kind::retry: return input(run) | retry(size);
  case kind::concat: return concat(input(run), input(run, 1));
  default:
    return zip(input(run), input(run, 1)) | transform([](std::tuple<item, item> row) {
             return std::move(std::get<0>(row) += std::get<1>(row));
           });
  }
}

[[async_iterator]] stream polled(account& run, [[enumerator_cancellation]] token stop = {}) {
  // The loop's token has to reach the stream whether or not the pollable was given it too.
  const token own = run.stage.size % 2 == 0 ? stop : token();
  auto items = astream::as_stream(astream::as_pollable(input(run), own));
  for co_await (item & next : std::move(items).with_cancellation(stop)) co_yield std::move(next);
}

stream concurrent(account& run) {
  using namespace astream;
  const int size = run.stage.size;
  const auto period = run.books.ticks(run.stage.period);
  switch (run.stage.what) {
  case kind::merge: return merge(input(run), input(run, 1), input(run, 2));
  case kind::transform_concurrent: return input(run) | transform_concurrent(size, mapper(run));
  case kind::transform_unordered: return input(run) | transform_unordered(size, mapper(run));
  case kind::prefetch: return input(run) | prefetch(size);
  case kind::timeout: return input(run) | timeout(period);
  case kind::throttle: return input(run) | throttle(period);
  case kind::chunk_timeout: return input(run) | chunk_timeout(size, period) | transform(join);
  default: return polled(run);
  }
}

struct collector {
  [[async]] task<> on_next(const label& next) {
    co_await dawdle(run, run.calls.add(), {});
    all += next.restore();
  }
  void on_error(const std::exception_ptr&) { ++endings; }
  void on_completed() { ++endings; }

  account& run;
  item all{};
  int endings = 0;
};

[[async]] task<item> result_of(account& run, token stop) {
  using namespace astream;
  const auto add = [&run](item total, const label& next, const token& given) {
    return add_to(run, std::move(total), next, given);
  };
  switch (run.stage.what) {
  case kind::to: co_return join(co_await (input(run) | to<std::vector>(stop)));
  case kind::fold: co_return co_await (input(run) | fold(item(), add, stop));
  case kind::sum: co_return co_await (input(run) | sum(stop));
  case kind::first: co_return co_await (input(run) | first(stop));
  case kind::last: co_return co_await (input(run) | last(stop));
  case kind::for_each: {
    item all;
    const auto note = [&run, &all] [[async]] (const label& next, token given) -> task<> {
      all += co_await handle(run, next, given);
    };
    co_await (input(run) | for_each(note, stop));
    co_return std::move(all);
  }
  case kind::any_of: {
    item found;
    const auto is_it = [&run, &found](const item& seen) {
      return !mostly(run)(seen) && (found += seen, true);
    };
    co_await (input(run) | any_of(tester(run, false, is_it), stop));
    co_return std::move(found);
  }
  case kind::forward_to: {
    collector observer{run};
    co_await (input(run) | forward_to(observer, stop));
    if (observer.endings != 1) complain("an observer was not told of exactly one ending");
    co_return std::move(observer.all);
  }
  default: {
    auto both = co_await when_all(input(run) | sum(stop), input(run, 1) | sum(stop));
    co_return std::move(std::get<0>(both) += std::get<1>(both));
  }
  }
}

[[async_iterator]] stream ended(account& run, [[enumerator_cancellation]] token stop = {}) {
  item result = co_await result_of(run, stop);
  if (!result.ids().empty()) co_yield std::move(result);
}

} // namespace

stream make_operator(account& run) {
  if (run.stage.what >= kind::to) return ended(run);
  return run.stage.what >= kind::merge ? concurrent(run) : sequential(run);
}

} // namespace simulation
