// In a template, a call takes its object, its function and its earlier arguments before a later
// argument suspends, each as the instantiation asks.
// RUN: %like_native
#include "Inputs/changing.hpp"

#include <any>
#include <memory>
#include <optional>
#include <vector>

using astream::task;
using t::later;
using t::say;

int number = 1;
word name("name");
std::string text = "text";
gauge meter{10};

template <class F, class A> [[async]] task<> call(F f, A& argument) {
  f(argument, co_await later(0));
}
template <class F, class A> [[async]] task<> call_moving(F f, A argument) {
  f(std::move(argument), co_await later(0));
  say("left ", argument != nullptr);
}
template <class F, class A> [[async]] task<> call_made(F f, A& argument) {
  f(A(argument), "literal", 7, co_await later(0));
}
template <class F, class... As> [[async]] task<> call_all(F f, As&... arguments) {
  f(arguments..., co_await later(0));
  f(std::forward<As&>(arguments)..., co_await later(0));
  f((say("pattern"), arguments)..., co_await later(0));
}

void by_value(int n, int) { say("value ", n); }
void by_reference(const int& n, int) { say("reference ", n, &n == &number); }

void functions() {
  run_changing("pointer, value", call(&by_value, number));
  run_changing("pointer, reference", call(&by_reference, number));
  run_changing("mutable", call([](int& n, int) { say(++n); }, number));
  run_changing("widened", call([](double n, int) { say(n); }, number));
  run_changing("widened and bound", call([](const long& n, int) { say(n); }, number));
  run_changing("copied", call([](word w, long) { say(w.text); }, name));
  run_changing("bound", call([](const word& w, long) { say(w.text); }, name));
  run_changing("converted", call([](int n, int) { say(n); }, meter));
  run_changing("view", call([](std::string_view v, int) { say(v.size()); }, text));
  run_changing("optional", call([](std::optional<long> n, int) { say(*n); }, number));
  run_changing("optional object",
               call([](std::optional<word> w, int) { say(w->text); }, "literal"));
  run_changing("any", call([](std::any n, int) { say(std::any_cast<int>(n)); }, number));
  run_changing("auto", call([](auto a, auto b) { return say(a + b); }, number));
  run_changing("auto object", call([](auto a, const auto&) { return say(a.text); }, name));
  run_changing("auto&&", call([](auto&& a, auto&& b) { return say(std::max(a, b)); }, number));
  run_changing("const auto&", call([](const auto& a, int) { return say(a.text); }, name));
  run_changing("std::function", call(std::function<void(int, int)>(by_value), number));
  run_changing("moved", call_moving([](std::unique_ptr<int>, int) {}, std::make_unique<int>()));
  run_changing("not moved",
               call_moving([](std::unique_ptr<int>&&, int) {}, std::make_unique<int>()));
  struct loud {
    loud(int n) { say("loud ", n); }
  };
  run_changing("made", call_made([](int n, word, loud, int) { say(n); }, meter));
  const auto mixed = [](int n, const word& w, std::string s, int) { say(n, w.text, s); };
  run_changing("pack", call_all(mixed, number, name, text));
  run_changing("twice", call_all([](word a, word b, int) { say(a.text, b.text); }, name, name));
}

struct sink {
  void put(int n, int) { say("put int ", n); }
  void put(const word& w, int) { say("put const word& ", w.text); }
  void put(word&& w, int) { say("put word&& ", w.text); }
  void put(std::string s, int) { say("put string ", s); }
  template <class T> auto copy(T value, int) { return say("copy ", value); }
  template <class T> auto forward(T&& value, int) { return say("forward ", value); }
  static void shared(int n, int) { say("static ", n); }

  void (*handler)(int, int) = by_value;
  int bits : 5;
};

template <class S, class A> [[async]] task<> put(S& out, A& argument) {
  out.put(argument, co_await later(0));
}
template <class S, class A> [[async]] task<> members(S& out, A& argument) {
  out.copy(argument, co_await later(0));
  out.forward(argument, co_await later(0));
  out.shared(argument, co_await later(0));
  S::shared(argument, co_await later(0));
  out.handler(argument, co_await later(0));
  (&out)->handler(out.bits, co_await later(0));
  by_reference(out.bits, co_await later(0));
}

namespace found {
struct key {
  int id;
};
struct index {
  friend void look_up(index, const key& k, int) { say("bound key ", k.id); }
};
} // namespace found
template <class K> [[async]] task<> by_lookup(K& k) {
  describe(k, co_await later(0));
  look_up(found::index(), k, co_await later(0));
}
namespace found {
void describe(key k, int) { say("copied key ", k.id); }
} // namespace found

template <class T> void deduced(T value, int) { say("deduced ", value); }
template <class T> void pattern(std::vector<T> values, int) { say("vector ", values.size()); }
template <class T> [[async]] task<> named(T& value, std::vector<T>& values) {
  deduced(value, co_await later(0));
  pattern(values, co_await later(0));
  std::printf("%d %d\n", value, co_await later(value));
}

struct lock {
  explicit lock(sink* held) : target(held) {}
  sink* operator->() const { return target; }

  sink* target;
  t::noisy life{"lock"};
};
struct guarded {
  lock operator->() const { return lock(target); }

  sink* target;
};
template <class P> [[async]] task<> through(P& handle) { handle->handler(1, co_await later(0)); }
template <class F> [[async]] task<> indirect(F& f) { f(number, co_await later(0)); }
template <class S, class M> [[async]] task<> by_member(S*& object, M& member) {
  (object->*member)(number, co_await later(0));
}

template <class T> struct owner {
  [[async]] task<> run() {
    handler(value, co_await later(0));
    keep(value, co_await later(0));
    this->view(value, co_await later(0));
  }

  T& value;
  void (*handler)(T, int);

private:
  void keep(T n, int) { say("keep ", n); }
  void view(const T& n, int) { say("view ", n); }
};

[[async]] task<int> follow(const int* pointer, int more) {
  co_return (pointer ? *pointer : 0) + more;
}
template <class T> [[async]] task<> null(T more) { say(co_await follow(0, more)); }

int main() {
  sink first{}, second{by_value, 9};
  sink* current = &first;
  guarded handle{&first};
  void (*function)(int, int) = by_value;
  void (sink::*member)(int, int) = &sink::put;
  found::key key{0};
  std::vector<int> values;
  owner<int> held{number, by_value};
  meanwhile = [&] {
    ++number, ++meter.level, ++key.id;
    name.text += "+", text.reserve(200), text += "+";
    values.push_back(0);
    first.bits = (first.bits + 1) % 8;
    const auto other = [](int n, int) { say("other ", n); };
    function = first.handler = held.handler = tick % 2 ? other : by_value;
    handle.target = current = tick % 2 ? &second : &first;
    member = tick % 2 ? &sink::copy<int> : static_cast<void (sink::*)(int, int)>(&sink::put);
  };
  text.reserve(200);

  functions();
  run_changing("overload int", put(first, number));
  run_changing("overload word", put(first, name));
  run_changing("overload string", put(first, text));
  run_changing("members", members(first, number));
  run_changing("lookup", by_lookup(key));
  run_changing("named", named(number, values));
  for (int round = 0; round < 2; ++round) {
    run_changing("handle", through(handle));
    run_changing("pointer", through(current));
    run_changing("function", indirect(function));
    run_changing("member pointer", by_member(current, member));
    run_changing("owner", held.run());
  }
  run_changing("null", null(1));
}
