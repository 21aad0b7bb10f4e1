// The sources of a simulation, and the probe that stands after every stage.
#include "stages.hpp"

#include <astream/observer.hpp>

namespace simulation {
namespace {

item make_item(account& run) {
  const id_list ids = {run.books.new_id()};
  run.taken.add(ids);
  return item(ids);
}

/// An enumerator that is none of the runtime's own, and that checks how it is called.
class scripted_run {
public:
  scripted_run(account& run, token stop) : run_(run), stop_(std::move(stop)) {
    run_.books.sources_opened.add();
  }

  [[async]] astream::task<bool> move_next_async() {
    begin_call();
    [[defer]] { busy_ = false; }
    const int position = position_++;
    co_await dawdle(run_, position, stop_);
    if (position == run_.stage.fails_at) throw planned_error();
    if (position >= run_.stage.size) co_return false;
    current_ = make_item(run_);
    co_return true;
  }
  item&& current() { return std::move(current_); }

  [[async]] astream::task<> dispose_async() {
    begin_call();
    co_await dawdle(run_, -1, {});
    run_.books.sources_disposed.add();
    if (run_.stage.disposal_fails) throw planned_error();
  }

private:
  void begin_call() {
    sign_.check();
    if (std::exchange(busy_, true)) complain("a source was called while busy, or once disposed");
  }

  vital_sign sign_;
  account& run_;
  token stop_;
  item current_;
  int position_ = 0;
  bool busy_ = false;
};

struct scripted_source {
  account* run;
  scripted_run get_async_enumerator(token stop = {}) const { return {*run, std::move(stop)}; }
};

/// A view that looks like a container.
struct window {
  std::vector<item>* all;
  auto begin() { return all->begin(); }
  auto end() { return all->end(); }
  auto begin() const { return all->cbegin(); }
  auto end() const { return all->cend(); }
};

[[async_iterator]] stream viewed(account& run, [[enumerator_cancellation]] token stop = {}) {
  std::vector<item> all;
  for (int i = 0; i < run.stage.size; ++i) all.emplace_back(id_list{run.books.new_id()});
  [[defer]] {
    for (const item& each : all) each.first_id(); // it complains if it was moved from
  }
  for co_await (item copy : astream::from_range(window{&all}).with_cancellation(stop)) {
    run.books.copies_allowed.add();
    run.taken.add(copy.ids());
    co_yield std::move(copy);
  }
}

std::exception_ptr planned_ending(const stage_plan& stage) {
  return stage.fails_at < 0 ? nullptr : std::make_exception_ptr(planned_error());
}

[[async]] astream::task<> produce(account& run, astream::channel<item> out, token stop) {
  try {
    for (int position = 0; position < run.stage.size; ++position) {
      co_await dawdle(run, position, stop);
      item next = make_item(run);
      id_list unwritten = next.ids();
      [[defer]] { run.dropped.add(unwritten); }
      co_await out.write(std::move(next), stop);
      unwritten.clear();
    }
  } catch (const astream::operation_cancelled&) {
  }
  out.complete(planned_ending(run.stage));
}

/// Makes a channel that is always ready.
void fill(account& run, const astream::channel<item>& out) {
  for (int position = 0; position < run.stage.size; ++position) out.try_write(make_item(run));
  out.complete(planned_ending(run.stage));
}

[[async_iterator]] stream queued(account& run, [[enumerator_cancellation]] token stop = {}) {
  const bool filled = run.stage.period == 0;
  const astream::channel<item> queue(
      static_cast<std::size_t>(filled ? run.stage.size : run.stage.draw(0, 1, 3)));
  [[defer]] {
    while (const std::optional<item> left = queue.try_read()) run.dropped.add(left->ids());
  }
  if (filled) fill(run, queue);
  const astream::cancellation_source done;
  std::optional<astream::value_task<>> producer;
  if (!filled) producer.emplace(astream::start(produce(run, queue, done.token())));
  [[defer]] {
    done.cancel();
    if (producer) co_await *producer;
  }
  for co_await (item & next : queue.with_cancellation(stop)) co_yield std::move(next);
}

/// Pushes in bursts until it is disposed.
class subscription {
public:
  subscription(account& run, const astream::channel_observer<item>& observer)
      : run_(run), pushing_(astream::start(push(run, observer, done_.token()))) {
    run_.books.sources_opened.add();
  }

  [[async]] astream::task<> dispose_async() {
    done_.cancel();
    co_await pushing_;
    run_.books.sources_disposed.add();
  }

private:
  [[async]] static astream::task<> push(account& run, astream::channel_observer<item> observer,
                                        token stop) {
    try {
      for (int position = 0; position < run.stage.size; ++position) {
        co_await dawdle(run, position / 2, stop);
        observer.on_next(make_item(run));
      }
    } catch (const astream::operation_cancelled&) {
    }
    if (const std::exception_ptr error = planned_ending(run.stage))
      observer.on_error(error);
    else
      observer.on_completed();
  }

  account& run_;
  astream::cancellation_source done_;
  astream::value_task<> pushing_;
};

} // namespace

[[async]] astream::task<> dawdle(const account& run, int key, token stop) {
  const stage_plan& stage = run.stage;
  if (!stage.obeys_token) stop = {};
  stop.throw_if_cancellation_requested();
  if (stage.period == 0) co_return;
  const int way = stage.draw(key, 2, 4);
  if (way == 1) co_await astream::yield_now();
  if (way > 1) co_await astream::delay(run.books.ticks(stage.draw(key, 3, stage.period + 1)), stop);
}

stream make_source(account& run) {
  switch (run.stage.what) {
  case kind::view: return viewed(run);
  case kind::channel: return queued(run);
  case kind::observable:
    return astream::from_observable<item>(
        [&run](const astream::channel_observer<item>& observer) {
          return std::make_unique<subscription>(run, observer);
        },
        static_cast<std::size_t>(run.stage.size), astream::overflow::fail);
  default: return astream::as_stream(scripted_source{&run});
  }
}

[[async_iterator]] stream run_stage(ledger& books, const stage_plan& stage, account* consumer,
                                    [[enumerator_cancellation]] token stop) {
  account& run = books.open(stage, consumer);
  const vital_sign sign;
  [[defer]] { run.saw_cancellation = stop.is_cancellation_requested(); }
  bool at_yield = false;
  try {
    stream items = stage.inputs.empty() ? make_source(run) : make_operator(run);
    for co_await (item & next : std::move(items).with_cancellation(stop)) {
      const id_list ids = next.ids();
      run.delivered.add(ids);
      if (consumer) {
        consumer->taken.add(ids);
        consumer->portions.add({static_cast<int>(ids.size())});
      }
      at_yield = true;
      co_yield std::move(next);
      at_yield = false;
    }
    run.end = ending::completed;
  } catch (...) {
    if (!at_yield) run.end = ending::failed;
    throw;
  }
}

} // namespace simulation
