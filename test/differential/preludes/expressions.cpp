// The start of every generated expression program: what difftest/expression_forms.py refers to,
// and a driver that fails, abandons and stops a function at every point where that can happen.
#include "trace.hpp"

#include <algorithm>
#include <initializer_list>
#include <memory>

// Counts the points of one sort that a run passes, and picks out one of them.
struct fuse {
  int chosen = 0;
  int passed = 0;
  bool blows() { return ++passed == chosen; }
};
fuse throws, suspensions, items;

int ticks; // It changes at each suspension, which shows a read on the wrong side of one.
int shared;
int table[2];

struct oops : std::runtime_error {
  explicit oops(int code) : std::runtime_error("oops " + std::to_string(code)) {}
};

int note(const std::string& name, int value) {
  t::say(name, " = ", value);
  if (throws.blows()) throw oops(value);
  return value;
}

void show(std::initializer_list<int> values) {
  std::string line = "locals";
  for (int value : values) line += " " + std::to_string(value);
  t::say(line, "; globals ", shared, " ", table[0], " ", table[1]);
}

// A traced int. With t::noisy it is pinned in place, and with t::movable it can move.
template <class Life> struct traced {
  traced(const char* name, int v) : value(note(name, v)), life(name) {}
  int get() const { return note(life.name + ".get", value); }
  int plus(int other) const { return note(life.name + ".plus", value + other); }
  int operator[](int other) const { return plus(other); }
  int operator+(const traced& other) const { return plus(other.value); }
  explicit operator bool() const { return value % 2 != 0; }
  traced twin(const char* name) const { return {name, value + 1}; }

  int value;
  Life life;
};
using pin = traced<t::noisy>;
using obj = traced<t::movable>;
const obj fixture("fixture", 5);

struct wrapper : pin {
  wrapper(int v) : pin("wrapper", v) {}
};

struct point {
  int x, y;
  int sum() const { return 2 * x + y; }
};

struct couple {
  obj first, second;
  int sum() const { return first + second; }
};

struct keeper {
  const obj& kept;
};

struct row : pin {
  row(const char* name, int v) : pin(name, v), cells{v, v + 1} {}
  const int* begin() const { return cells; }
  const int* end() const { return cells + 2; }

  int cells[2];
};

struct segment {
  point from, to;
  int sum() const { return from.sum() - to.sum(); }
};

struct alias {
  int& first;
  int second;
  int sum() const { return 2 * first + second; }
};

struct watcher {
  watcher(const int& watched, long more) : first(&watched), second(static_cast<int>(more)) {}
  int sum() const { return 2 * *first + second; }

  const int* first;
  int second;
};

struct gauge {
  operator int() const { return level; }
  int read() const { return level; }

  int level;
} dial;

struct package {
  friend int operator+(package copy, int more) { return copy.weight + more; }
  friend int operator-(const package& itself, int less) { return itself.weight - less; }
  friend int operator*(const int& times, const package& itself) {
    return times * itself.weight % 100;
  }
  friend int operator<<(package copy, int more) { return copy.weight ^ more; }
  int operator[](int more) const { return weight + more; }

  int weight;
  std::string label = "a label that is too long for a small string";
} parcel;

struct crate {
  package load;
  int more;
  int sum() const { return load + more; }
};

struct tray {
  void operator=(package copy) { shared += copy.weight; }
  void operator+=(const int& more) { shared += more % 10; }
};

int twice_the_first(int a, int b) { return 2 * a + b; }
int twice_the_second(int a, int b) { return a + 2 * b; }
int (*action)(int, int);
const int* cursor;

struct counter {
  int weigh(int a, int b) const { return base + 2 * a + b; }
  int weigh(package copy, int more) const { return base + (copy + more); }
  int peek(const int& a, long b) const { return base + 3 * a + static_cast<int>(b); }
  int less(int a, int b) const { return base + a - b; }
  template <class A, class B> auto any(A a, const B& b) const { return base + a - 2 * b; }
  int all(int a, long b, int c) const { return base + 3 * a + 2 * static_cast<int>(b) + c; }
  int some(int a, const int& b, int c) const { return all(a, b, c); }

  int base;
  int (*apply)(int, int);
  tray trays[2];
} desk, spare_desk;
int (counter::*method)(int, int) const;

struct pointer_to_counter {
  const counter* operator->() const { return target; }
  const counter* target;
} handle;

int by_value(package copy, int more) { return copy + more; }
int in_place(const package& itself, int less) { return itself - less; }
inline constexpr auto copying = [](auto a, auto b) { return 2 * a + b; };
inline constexpr auto forwarding = [](auto&& a, const auto& b) { return 2 * a + b; };

// What other code does while a body is suspended.
void disturb() {
  const bool even = ++ticks % 2 == 0;
  shared = (shared + 3) % 50, table[even] = (table[even] + 1) % 50;
  dial.level = 2 * ticks, parcel.weight = 3 * ticks, desk.base = ticks, spare_desk.base = -ticks;
  cursor = &table[even];
  action = spare_desk.apply = even ? twice_the_first : twice_the_second;
  desk.apply = even ? twice_the_second : twice_the_first;
  method = &counter::less;
  if (even) method = &counter::weigh;
  handle.target = even ? &desk : &spare_desk;
}

bool odd(int value) { return value % 2 != 0; }
int successor(int value) { return value + 1; }
int mix(int a, int b, int c) { return (a + 3 * b + 7 * c) % 100; }
int by_reference(const int& a, const int& b) { return mix(a, b, 0); }
int look(const obj& object, int value) { return object.plus(value); }
int look(int value, const obj& object) { return object.plus(-value); }
int converted(const wrapper& object) { return object.get(); }
int converted(const wrapper& object, int more) { return object.plus(more); }
int defaulted(int value, const pin& extra = pin("default", 1)) { return extra.plus(value); }
const obj& same(const obj& object) { return object; }
obj make(const char* name, int value) { return {name, value}; }
couple make_couple(const char* name, int value) { return {{name, value}, {"second", 2}}; }
template <class T> std::unique_ptr<T> own(T* object) { return std::unique_ptr<T>(object); }

int& pass(const char* name, int& variable) {
  note(name, variable);
  return variable;
}

int consume(obj object, int value) { return obj(std::move(object)).plus(value); }
int consume(obj first, obj second, int value) {
  const couple both{std::move(first), std::move(second)};
  return both.sum() + value;
}

int total(std::initializer_list<int> values) {
  return note("total", mix(values.begin()[0], values.begin()[1], values.begin()[2]));
}
int total(std::initializer_list<obj> objects) { return objects.begin()[0] + objects.begin()[1]; }

// An awaiter that is a traced temporary itself.
struct loud : t::pause, pin {
  using pin::pin;
  int await_resume() const { return get(); }
};

struct lend : t::pause {
  explicit lend(int& v) : variable(&v) {}
  int& await_resume() const { return *variable; }

  int* variable;
};

// Changes a variable during its suspension.
struct raise_by : t::pause {
  raise_by(int& v, int by) : variable(&v), amount(by) {}
  template <class Handle> void await_suspend(Handle body) const {
    *variable = (*variable + amount) % 100;
    pause::await_suspend(body);
  }
  int await_resume() const { return amount; }

  int* variable;
  int amount;
};

[[async]] astream::task<int> doubled(const char* name, int value) {
  pin local(name, value);
  co_await t::pause();
  co_return local.plus(value) % 100;
}

[[async]] astream::inline_task<int> borrowed(const obj& object) {
  co_await t::pause();
  co_return object.get();
}

[[async]] astream::task<obj> produced(const char* name, int value) {
  co_await t::pause();
  co_return obj(name, value);
}

// Resumes an operation until it is complete (true) or is to be abandoned (false).
template <class ValueTask> bool settle(ValueTask& operation) {
  while (!operation.is_completed()) {
    if (suspensions.blows()) {
      t::queue.clear();
      t::say("abandon");
      return false;
    }
    disturb();
    t::say("resume ", ticks);
    t::run_one();
  }
  return true;
}

template <class Task> void run_task(Task task) {
  auto running = astream::start(std::move(task));
  if (settle(running)) t::say("result ", running.get_result());
}

template <class Enumerator> void run_stream(Enumerator source) {
  for (;; disturb()) {
    auto step = source.move_next_async();
    if (!settle(step) || !step.get_result()) return;
    t::say("item ", source.current());
    if (suspensions.blows()) return t::say("abandon");
    if (items.blows()) return t::wait(source.dispose_async());
  }
}

void sweep(void (*run)()) {
  const auto run_with = [run](const char* title, fuse& trigger, int chosen) {
    throws = suspensions = items = {};
    trigger.chosen = chosen;
    ticks = shared = table[0] = table[1] = 0;
    disturb();
    t::say("== ", title, chosen);
    t::detail::trace_exception("threw ", run);
  };
  run_with("undisturbed, run ", throws, 0);
  const int points[] = {throws.passed, suspensions.passed, items.passed};
  for (int i = 1; i <= points[0]; ++i) run_with("exception at point ", throws, i);
  for (int i = 1; i <= points[1]; ++i) run_with("abandoned at suspension ", suspensions, i);
  for (int i = 1; i <= points[2]; ++i) run_with("disposed after item ", items, i);
}
