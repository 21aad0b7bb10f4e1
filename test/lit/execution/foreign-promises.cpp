// A marked coroutine of another library's type needs nothing from its promise that it would not need
// unmarked, and the promise gets the result after the clean-ups.
// RUN: %run_both -std=c++20 -fsanitize=address,undefined
#include "foreign.hpp"
#include "trace.hpp"

#include <memory>
#include <string_view>
#include <vector>

using other::eager;
using other::lazy;

/// Runs at once, and leaves nothing behind. `Result` has the return_value or the return_void.
template <class Result> struct detached_promise : Result {
  std::suspend_never initial_suspend() const noexcept { return {}; }
  std::suspend_never final_suspend() const noexcept { return {}; }
  void unhandled_exception() const { t::say("unhandled"); }
};
template <class Result> struct detached {
  struct promise_type : detached_promise<Result> {
    detached get_return_object() const { return {}; }
  };
};
void finish() {
  while (!t::queue.empty()) t::run_one();
}

struct point {
  int x, y;
};
struct pinned {
  explicit pinned(int given) : value(given) {}
  pinned(const pinned&) = delete;
  int value;
};
struct overloads {
  void return_value(int n) const { t::say("int ", n); }
  void return_value(const std::string& text) const { t::say("copied ", text); }
  void return_value(std::string&& text) const { t::say("moved ", text); }
  void return_value(point p) const { t::say("point ", p.x, p.y); }
  void return_value(pinned&& p) const { t::say("pinned ", p.value); }
};

std::string global = "global";

[[async]] detached<overloads> choose(int which) {
  std::string local = "local";
  [[defer]] {
    co_await t::pause();
    global = local = "changed";
    t::say("closed");
  }
  switch (which) {
  case 0: co_return which;
  case 1: co_return global;
  case 2: co_return local;
  case 3: co_return {.x = 1, .y = 2};
  case 4: co_return pinned(4);
  default: co_return co_await t::later(which) + 1;
  }
}

struct copies_view {
  void return_value(std::string_view text) const { t::say("viewed ", text); }
};
[[async]] detached<copies_view> view_of_local() {
  [[defer]] { co_await t::pause(); }
  const std::string local(40, 'v');
  co_return local;
}

[[async]] lazy<std::string> converted() {
  [[defer]] { co_await t::pause(); }
  const std::string local(40, 'c');
  co_return local.c_str();
}
[[async]] eager<std::unique_ptr<int>> move_only() {
  [[defer]] { co_await t::pause(); }
  auto made = std::make_unique<int>(5);
  co_return made;
}
[[async]] lazy<std::vector<int>> braced() {
  [[defer]] { t::say("plain"); }
  co_return {1, 2, 3};
}
[[async]] lazy<std::string&> lent() {
  [[defer]] { co_await t::pause(); }
  co_return global;
}
[[async]] eager<int> replaced() {
  try {
    [[defer]] { co_await t::fail("replaced"); }
    co_return 1;
  } catch (const std::exception& error) {
    t::say(error.what());
  }
  co_return 2;
}

template <class T> [[async]] lazy<T> pass_on(eager<T> inner) {
  [[defer]] { co_await t::pause(); }
  co_return co_await inner;
}
template <class Task> [[async]] Task of_any_type(int n) {
  [[defer]] { co_await t::pause(); }
  co_return n;
}
[[async]] eager<> nothing() { co_return; }

struct builds_in_place {
  template <class U> void return_value(U&& given) const { t::say("built ", pinned(given).value); }
};
template <class T> struct immovable {
  struct promise_type : detached_promise<builds_in_place> {
    immovable get_return_object() const { return {}; }
  };
};
template <class T> [[async]] immovable<pinned> from_parameter(T n) {
  [[defer]] { n = 0; }
  co_return n;
}

[[async]] lazy<point> hides_its_type(int point) {
  [[defer]] { co_await t::pause(); }
  co_return {point, 0};
}

// A promise that is chosen by a leading parameter, and takes its memory from that.
struct arena {
  int frames = 0;
};
struct nothing_to_return {
  void return_void() const {}
};
template <class... Rest> struct std::coroutine_traits<void, arena&, Rest...> {
  struct promise_type : detached_promise<nothing_to_return> {
    void get_return_object() const {}
    static void* operator new(std::size_t size, arena& from, const Rest&...) {
      ++from.frames;
      return std::malloc(size);
    }
    static void operator delete(void* frame) { std::free(frame); }
  };
};

[[async_iterator]] astream::inline_enumerable<int> numbers() {
  [[defer]] {
    co_await t::pause();
    t::say("numbers closed");
  }
  for (int n = 1;; ++n) co_yield n;
}

#pragma GCC diagnostic ignored "-Wmismatched-new-delete"
[[async]] void in_arena(arena&, const int last) {
  for co_await (int n : numbers())
    if (n == last) break;
}

// Its enumerator's calls are the other library's tasks, and it has nothing to dispose.
struct countdown {
  lazy<bool> move_next_async() {
    co_await t::pause();
    co_return --left > 0;
  }
  int current() const { return left; }
  int left;
};

class account {
public:
  [[async]] lazy<int> total() const {
    [[defer]] { t::say(__func__, " of ", name_); }
    int sum = 0;
    for co_await (int n : countdown{4}) sum += n;
    co_return sum;
  }
  [[async]] eager<> dispose_async() {
    co_await t::pause();
    t::say("disposed ", name_);
  }

private:
  std::string name_ = "account";
};

[[async]] lazy<> abandoned() {
  t::noisy outer("outer");
  [[defer]] { t::say("plain"); }
  [[await_using]] account skipped;
  [[defer]] { co_await t::pause(); }
  t::noisy inner("inner");
  for co_await (int n : numbers()) co_await t::later(n);
}

int main() {
  astream::set_abandon_handler([](const char* function) { t::say("skipped in ", function); });
  for (int which = 0; which < 6; ++which) {
    global = "global";
    choose(which);
    finish();
  }
  // CHECK: closed
  // CHECK-NEXT: int 0
  // CHECK-NEXT: closed
  // CHECK-NEXT: copied global
  // CHECK-NEXT: closed
  // CHECK-NEXT: moved local
  // CHECK-NEXT: closed
  // CHECK-NEXT: point 12
  // CHECK-NEXT: closed
  // CHECK-NEXT: pinned 4
  // CHECK-NEXT: closed
  // CHECK-NEXT: int 6
  view_of_local();
  finish();
  // CHECK-NEXT: viewed {{v{40}$}}
  t::say(t::run(converted()));
  // CHECK-NEXT: {{^c{40}$}}
  t::say(*t::run(pass_on(move_only())));
  // CHECK-NEXT: 5
  t::say(t::run(braced()).size());
  // CHECK-NEXT: plain
  // CHECK-NEXT: 3
  t::say(&t::wait(astream::start(lent())) == &global);
  // CHECK-NEXT: true
  t::say(t::run(replaced()));
  // CHECK-NEXT: replaced
  // CHECK-NEXT: 2
  t::run(pass_on(nothing()));
  t::say(t::run(of_any_type<lazy<long>>(7)), t::run(of_any_type<eager<int>>(8)));
  // CHECK-NEXT: 78
  from_parameter(t::run(hides_its_type(9)).x);
  // CHECK-NEXT: built 9

  arena memory;
  in_arena(memory, 2);
  finish();
  t::say(memory.frames);
  // CHECK-NEXT: numbers closed
  // CHECK-NEXT: 1

  const auto lambda = [factor = 10] [[async]] (auto n) -> lazy<int> {
    [[await_using]] account open;
    co_return n* factor + co_await open.total();
  };
  t::say(t::run(lambda(3)));
  // CHECK-NEXT: total of account
  // CHECK-NEXT: disposed account
  // CHECK-NEXT: 36

  (void)astream::start(abandoned());
  // CHECK-NEXT: +outer
  // CHECK-NEXT: +inner
  // CHECK-NEXT: skipped in numbers
  // CHECK-NEXT: -inner
  // CHECK-NEXT: plain
  // CHECK-NEXT: -outer
  // CHECK-NEXT: skipped in abandoned
}
