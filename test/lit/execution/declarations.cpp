// Every form of declaration keeps its meaning when it is hoisted.
// GCC 12 has a lambda return a capture as a reference, unless the lowering has cast that.
// RUN: %like_native --no-gcc-coroutines
#include "trace.hpp"

#include <array>
#include <map>
#include <memory>
#include <mutex>
#include <optional>
#include <tuple>
#include <vector>

using astream::enumerable;
using astream::task;
using t::noisy;
using t::say;

struct point {
  int x, y;
  int sum() const { return x + y; }
};
struct holder {
  noisy first, second;
};
struct from_int {
  from_int(int) { say("implicit"); }
  explicit from_int(double) { say("explicit"); }
};
int twice(int n) { return 2 * n; }

[[async_iterator]] enumerable<int> declarators() {
  unsigned long a = 1, *p = &a, (*f)[2] = nullptr, list[] = {1, 2, 3}, &r = a;
  int (*call)(int) = twice, point::* field = &point::y;
  auto (*deduced)(int) = twice;
  auto *const pointer = &a, value = a + 1;
  const auto* const* indirect = &pointer;
  struct local {
    int n = 4;
  } one, two{5};
  enum { red, green } colour = green;
  char text[] = "abc";
  volatile int shaky = 3;
  int narrow = 2.75 + static_cast<double>(a);
  from_int picked = 1.5 + static_cast<double>(a);
  point grid[2][2] = {{{1, 2}, {3, 4}}, {{5, 6}, {7, 8}}};
  union {
    int whole;
    char part;
  };
  whole = 0;
  [[maybe_unused]] alignas(32) char unused, aligned[3];
  co_yield 0;
  r += *p + list[2] + sizeof list + (f == nullptr) + sizeof picked;
  say(a, call(2), deduced(3), grid[1][0].*field, value, **indirect, one.n, two.n, int{colour}, text,
      int{shaky}, narrow, whole, int{part});
}

[[async_iterator]] enumerable<int> deduction(int n, const std::string name) {
  std::vector numbers{1, 2, 3};
  std::pair both(n, name);
  std::mutex mutex;
  std::lock_guard lock(mutex);
  auto list = {n, n + 1};
  decltype(auto) copy = n;
  decltype(auto) reference = (n);
  decltype(numbers) more = numbers;
  decltype(numbers)::value_type element = 7;
  auto&& forwarded = numbers.front();
  const auto& extended = holder{noisy("a"), noisy("b")}.second;
  auto returns = [&]() -> decltype(auto) { return element; };
  co_yield 1;
  decltype(auto) late = more;
  static_assert(std::is_same_v<decltype(late), std::vector<int>>);
  static_assert(std::is_same_v<decltype(name), const std::string>);
  static_assert(std::is_same_v<decltype(returns()), int>);
  ++reference;
  ++forwarded;
  say(n, copy, both.second, *list.begin(), numbers[0], late[0], extended.name, returns());
}

[[async_iterator]] enumerable<int> bindings() {
  int raw[2] = {1, 2};
  auto [a, b] = raw;
  auto& [c, d] = raw;
  const auto [x, y] = point{3, 4};
  auto&& [name, owner] = std::tuple(std::string("name"), std::make_unique<int>(5));
  auto [first, second] = holder{noisy("first"), noisy("second")};
  std::map<std::string, int> ages{{"ann", 1}, {"bob", 2}};
  for (auto& [who, age] : ages) co_yield age += static_cast<int>(who.size());
  c = 10;
  static_assert(std::is_same_v<decltype(x), const int>);
  say(a, b, raw[0], d, x, y, name, *owner, first.name, second.name, ages["bob"]);
}

[[async_iterator]] enumerable<int> constants(int n) {
  const int size = 2, other = n;
  constexpr point origin{1, 2};
  std::array<int, size> small{};
  constexpr auto count = small.size();
  const auto again = std::size(small);
  static int calls = 0;
  co_yield ++calls;
  int room[count + again + origin.x];
  static_assert(small.size() == 2);
  auto uncaptured = [] { return size; };
  auto captured = [size, other] { return *&size + other; };
  switch (n) {
  case size: co_yield captured();
  }
  say(sizeof room, uncaptured());
}

[[async_iterator]] enumerable<int> skipped(int n) {
  switch (n) {
    int before;
  case 0:
    int between;
    between = 1;
    co_yield between;
    [[fallthrough]];
  case 1:
    before = 2;
    between = 3;
    co_yield before;
    co_yield before + between;
  }
  if (n) goto later;
  point unset;
later:
  unset = {n, 1};
  co_yield 0;
  co_yield unset.sum();
}

[[async]] task<std::unique_ptr<int>> moves(std::unique_ptr<int> given, bool fail) {
  auto own = std::make_unique<int>(*given + 1);
  std::function<int(int)> factorial = [&](int k) { return k ? k * factorial(k - 1) : 1; };
  co_await t::pause();
  *own += factorial(4);
  try {
    auto thrown = std::make_shared<int>(9);
    co_await t::pause();
    if (fail) throw thrown;
  } catch (const std::shared_ptr<int>& caught) {
    say("owners ", caught.use_count());
    co_return given;
  }
  co_return own;
}

[[async_iterator]] enumerable<point> collisions(int as_run, t::movable, int point, int[2],
                                                int (*)(int) = twice) {
  int state = 1, current = 2, locals = 3, collisions_machine = 4, as_ = 5, std = 6, astream = 7;
  co_yield {as_run + point, state + current + locals + collisions_machine + as_ + std + astream};
}

int traced(std::size_t n) {
  say("traced ", n);
  return 1;
}

// An init-capture's temporary lives to the end of the full-expression.
[[async_iterator]] enumerable<int> captures() {
  auto deduced = traced([n = noisy("deduced").name.size()] { return n; }());
  const int& bound = traced([n = noisy("bound").name.size()] { return n; }());
  auto alone = [n = noisy("alone").name.size()] { return traced(n); };
  switch (co_await t::later(1) + traced([n = noisy("switch").name.size()] { return n; }())) {
  default: co_yield deduced + bound + alone();
  }
}

int main() {
  t::drain(captures());
  t::drain(declarators());
  t::drain(deduction(1, "name"));
  t::drain(bindings());
  t::drain(constants(2));
  t::drain(constants(3));
  t::drain(skipped(0));
  t::drain(skipped(1));
  say(*t::run(moves(std::make_unique<int>(1), false)));
  say(*t::run(moves(std::make_unique<int>(1), true)));
  auto points = collisions(1, t::movable(""), 2, nullptr).get_async_enumerator();
  t::wait(points.move_next_async());
  say(points.current().sum());
}
