// A body that waits in one place gets further copies when it is optimized. Each pipeline of inline
// and erased stages must give the same trace with them as without.
// RUN: %plugin_cxx -std=c++17 -O0 %s -o %t && %t | FileCheck %s
// RUN: %run_both -O2 -std=c++20 --also-runtime-async
// RUN: %plugin_cxx -std=c++17 -Os %s -o %t && %t | FileCheck %s
#include <astream/astream.hpp>

#include <cstdio>
#include <stdexcept>
#include <string>

std::string trace;
astream::run_loop home;
astream::continuation waiting;

void say(const std::string& word) {
  trace += " " + word + (astream::executor::current() ? "" : "*");
}

struct pause_here {
  static inline int alive = 0;

  pause_here() { ++alive; }
  bool await_ready() const { return false; }
  void await_suspend(astream::continuation next) {
    if (alive != 1) say("no awaiter");
    waiting = next;
  }
  void await_resume() const {}
  ~pause_here() {
    --alive;
    waiting = {};
  }
};

struct noisy {
  const char* name;
  ~noisy() { say(std::string("~") + name); }
};

[[async_iterator]] astream::inline_enumerable<int> slow(int failing) {
  const noisy life{"source"};
  for (int n = 1; n <= 2; ++n) {
    co_await pause_here();
    if (n == failing) throw std::runtime_error("failed");
    co_yield n;
  }
}

[[async_iterator]] astream::inline_enumerable<int> slow_to_close(int) {
  [[defer]] {
    co_await pause_here();
    say("closed");
  }
  co_yield 1;
  co_yield 2;
}

[[async_iterator]] astream::inline_enumerable<int> instant(int) {
  const noisy life{"source"};
  co_yield 1;
  co_yield 2;
}

template <class Stream> [[async_iterator]] astream::inline_enumerable<int> tenfold(Stream input) {
  const noisy life{"map"};
  for co_await (int n : std::move(input)) co_yield 10 * n;
}

template <class Stream> [[async]] astream::inline_task<int> sum(Stream input, int limit) {
  const noisy life{"sum"};
  int total = 0;
  for co_await (int n : std::move(input)) {
    say(std::to_string(n));
    if ((total += n) >= limit) break;
  }
  co_return total;
}

struct scenario {
  int failing = 0, limit = 100;
  int turns = 100;   // resumptions and runs of the loop, after which the task is abandoned
  bool away = false; // the source is resumed with no executor
};

template <class Task> std::string play(Task task, scenario plan) {
  trace.clear();
  {
    const astream::executor_scope scope(home);
    auto running = astream::start(std::move(task));
    for (; plan.turns > 0 && !running.is_completed(); --plan.turns) {
      const astream::executor_scope resumer(plan.away ? nullptr : &home);
      if (waiting)
        std::exchange(waiting, {}).resume();
      else
        home.poll();
    }
    try {
      say(running.is_completed() ? "=" + std::to_string(running.get_result()) : "dropped");
    } catch (const std::runtime_error& error) {
      say(error.what());
    }
  }
  home.poll();
  return trace;
}

template <class Source> void show(const char* title, Source source, scenario plan) {
  using stream = astream::enumerable<int>;
  using task = astream::task<int>;
  const int at = plan.failing, limit = plan.limit;
  const std::string erased = play(task(sum(stream(tenfold(stream(source(at)))), limit)), plan);
  std::printf("%s:%s\n", title, erased.c_str());
  for (const std::string& other : {play(sum(tenfold(source(at)), limit), plan),
                                   play(task(sum(tenfold(source(at)), limit)), plan),
                                   play(sum(stream(tenfold(source(at))), limit), plan),
                                   play(sum(tenfold(stream(source(at))), limit), plan)})
    if (other != erased) std::printf("differs:%s\n", other.c_str());
}

int main() {
  astream::set_abandon_handler([](const char* function) { say(function); });
  std::puts("begin");
  // CHECK: begin
  show("ends", slow, {});
  // CHECK-NEXT: ends: 10 20 ~source ~map ~sum =30{{$}}
  show("breaks", slow, {0, 10});
  // CHECK-NEXT: breaks: 10 ~source ~map ~sum =10{{$}}
  show("throws", slow, {2});
  // CHECK-NEXT: throws: 10 ~source ~map ~sum failed{{$}}
  show("abandoned", slow, {0, 100, 1});
  // CHECK-NEXT: abandoned: 10 dropped ~source ~map ~sum{{$}}
  show("ends away", slow, {0, 100, 100, true});
  // CHECK-NEXT: ends away: 10 20 ~source ~map ~sum =30{{$}}
  show("throws away", slow, {2, 100, 100, true});
  // CHECK-NEXT: throws away: 10 ~source* ~map ~sum failed{{$}}
  show("item on its way", slow, {0, 100, 1, true});
  // CHECK-NEXT: item on its way: dropped ~source ~map ~sum{{$}}
  show("error on its way", slow, {1, 100, 1, true});
  // CHECK-NEXT: error on its way: ~source* dropped ~map ~sum{{$}}
  show("closes", slow_to_close, {0, 10});
  // CHECK-NEXT: closes: 10 closed ~map ~sum =10{{$}}
  show("closes away", slow_to_close, {0, 10, 100, true});
  // CHECK-NEXT: closes away: 10 closed* ~map ~sum =10{{$}}
  show("abandoned closing", slow_to_close, {0, 10, 0});
  // CHECK-NEXT: abandoned closing: 10 dropped slow_to_close ~map ~sum{{$}}
  show("never waits", instant, {0, 10});
  // CHECK-NEXT: never waits: 10 ~source ~map ~sum =10{{$}}
  std::puts("end");
  // CHECK-NEXT: end
}
