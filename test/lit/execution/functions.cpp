// Members, lambdas and statements of every kind.
// RUN: %like_native
#include "trace.hpp"

#include <vector>

using astream::enumerable;
using astream::task;
using t::later;
using t::noisy;
using t::say;

namespace {

class shelf {
public:
  virtual ~shelf() = default;
  [[async_iterator]] virtual enumerable<int> all() const {
    for (int n : items_) co_yield scaled(n);
  }
  [[async_iterator]] operator enumerable<int>() { co_yield 0; }
  [[async]] auto operator()(int n) && noexcept -> task<int> { co_return n + items_[0]; }
  [[nodiscard, async]] static task<int> limit();
  auto reader() {
    return [this] [[async]] (std::size_t i) -> task<int> { co_return co_await later(items_[i]); };
  }

private:
  struct secret {
    int factor = 2;
  };
  int scaled(int n) const { return n * secret().factor; }

  std::vector<int> items_{1, 2};
};
[[async]] task<int> shelf::limit() {
  secret hidden;
  co_return co_await later(hidden.factor);
}

struct tall_shelf final : shelf {
  [[async_iterator]] enumerable<int> all() const override { co_yield 9; }
};

[[async]] task<int> guarded(bool fail) try {
  noisy local("local");
  co_return fail ? co_await t::fail("failed") : 1;
} catch (const std::exception& error) {
  say(error.what());
  co_return 2;
}

[[async_iterator]] enumerable<int> nested(int n) {
  const int base = 10;
  std::string name = "name";
  auto inner = [&, n] [[async]] (int k) -> task<int> {
    auto innermost = [=] [[async]] () -> task<int> { co_return base + k + n; };
    decltype(name) copy = name;
    co_return co_await innermost() + static_cast<int>(copy.size());
  };
  struct helper {
    [[async]] static task<int> twice(int k) { co_return 2 * k; }
  };
  co_yield co_await inner(1);
  co_yield co_await helper::twice(n);
}

[[async_iterator]] enumerable<int> jumps(int n) {
again:
  noisy pass("pass");
  if (n == 0)
    co_yield 100;
  else if (n == 1)
    co_yield 101;
  else if (int half = n / 2; half == 1)
    goto inside;
  else
    co_yield half;
  if (n-- > 0) goto again;
  while (n > 0) {
    co_yield -1;
  inside:
    co_yield n--;
  }
#pragma GCC unroll 2
  for (int i = 0; i < 2; ++i) switch (i)
    default: co_yield i;
}

} // namespace

struct library {
  tall_shelf only; // of a type with no linkage, which GCC allows only in a source file
};

int main() {
  tall_shelf tall;
  t::drain(tall.all());
  t::drain(tall.shelf::all());
  t::drain(static_cast<enumerable<int>>(tall));
  auto reader = tall.reader();
  say(t::run(reader(1)), t::run(shelf()(1)), t::run(shelf::limit()));
  say(t::run(guarded(false)));
  say(t::run(guarded(true)));
  t::drain(nested(3));
  t::drain(jumps(1));
  t::drain(jumps(4));
}
