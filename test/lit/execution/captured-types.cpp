// A hoisted value has the type that its expression has, whatever a compiler's `decltype` makes of
// the captures in it.
// RUN: %like_native -Wno-c++23-lambda-attributes
#include "trace.hpp"

#include <array>

using astream::task;
using t::later;
using t::say;

int kind(int&) { return 1; }
double kind(const int&) { return 2.5; }

struct owner {
  int member = 0;

  void copies_itself() {
    t::run([*this] [[async]] (auto) -> task<> {
      auto kept = kind(member);
      say(co_await later(kind(member)), " ", kept);
    }(0));
  }
};

template <class... Ts> void in_a_template(int listed, Ts... pack) {
  int implicit = 0;
  int& reference = implicit;
  constexpr std::size_t size = 2;
  t::run([=, made = listed] [[async]] () -> task<> {
    auto first = kind(implicit), second = kind(reference), third = kind(made);
    auto cells = std::array<int, size>{};
    say(co_await later(kind(listed)), " ", first + second + third, " ", cells.size(), " ",
        co_await later((kind(pack) + ...)));
  }());
  t::run([=] [[async]] () -> task<> {
    if constexpr (sizeof...(Ts) == 0) say(co_await later(kind(listed)));
    say(co_await later(kind(implicit)));
  }());
}

int main() {
  int copied = 0, referred = 0;
  const auto constant = [copied, &referred] [[async]] (auto) -> task<> {
    auto first = kind(copied);
    auto second = kind(referred);
    auto& itself = copied;
    say(co_await later(kind(copied)), " ", co_await later(kind(referred)));
    say(first, " ", second, " ", kind(itself));
  };
  t::run(constant(0));
  t::run([copied] [[async]] (auto) mutable -> task<> {
    auto first = kind(copied);
    say(co_await later(kind(copied)), " ", first);
  }(0));
  t::run([copied] [[async, runtime_async(false)]] (auto) -> task<> {
    decltype(auto) declared = copied;
    co_await t::pause();
    say(kind(declared));
  }(0));
  owner().copies_itself();
  in_a_template(1, 2, 3);
}
