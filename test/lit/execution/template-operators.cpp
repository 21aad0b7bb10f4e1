// In a template, operators, lists and constructions take their earlier operands before a later one
// suspends, each as the instantiation asks.
// RUN: %like_native -std=c++20 -Wno-missing-braces
#include "Inputs/changing.hpp"

#include <any>
#include <atomic>
#include <chrono>
#include <map>
#include <memory>
#include <optional>
#include <sstream>
#include <valarray>
#include <vector>

using astream::task;
using t::later;
using t::say;

int number = 1;
word name("name");
std::string text = "text";
const char* letters = "a";
gauge meter{10};

template <class First> struct record {
  First first;
  int second;
};
template <class First> struct built {
  built(First from, int) : first(from) {}
  First first;
};

std::string shown(const word& w) { return w.text; }
std::string shown(const std::any&) { return "any"; }
std::string shown(const std::optional<int>& n) { return t::text(*n); }
template <class T> std::string shown(const T& value) { return t::text(value); }

template <class R, class A> [[async]] task<R> returned(A& from) {
  co_return {from, co_await later(0)};
}

template <class R, class A> [[async]] task<> lists(A& from) {
  R declared{from, co_await later(0)};
  say(shown(declared.first));
  say(shown(R{from, co_await later(0)}.first));
  say(shown((co_await returned<R>(from)).first));
  const R pair[] = {{from, 0}, {from, co_await later(0)}};
  say(shown(pair[0].first), shown(pair[1].first));
}
template <class R, class A> [[async]] task<> designated(A& from) {
  R made{.first = from, .second = co_await later(0)};
  say(shown(made.first));
}
template <class R, class A> [[async]] task<> parenthesized(A& from) {
  R made(from, co_await later(0));
  say(shown(made.first), shown(R(from, co_await later(0)).first));
  const std::unique_ptr<R> owned(new R(from, co_await later(0)));
  say(shown(owned->first));
}
template <class A> [[async]] task<> deduced(A& from) {
  std::pair made{from, co_await later(0)};
  say(made.first, std::vector{from, co_await later(from)}[0]);
  auto list = {from, co_await later(from)};
  A array[] = {from, co_await later(from)};
  say(*list.begin(), array[0]);
  auto closure = [copy = from, more = co_await later(0)] { return copy + t::text(more); };
  say(closure(), [from, more = co_await later(0)] { return from + t::text(more); }());
  std::map<A, int> map{{from, 0}, {"other", co_await later(0)}};
  map.insert({from, co_await later(0)});
  for (const auto& each : map) say(each.first);
}
template <class R, class... As> [[async]] task<> packs(As&... from) {
  R listed{from..., co_await later(0)};
  R called(from..., co_await later(0));
  R awaited((co_await later(from))..., 0);
  say(listed.first, called.first, awaited.first);
}

template <class R, class P> [[async]] task<> without_a_suspension(P pointer) {
  const auto advance = [&] { return ++*pointer; };
  say((co_await later(R{*pointer, advance()})).first);
  say(co_await later(*pointer << advance() % 2));
}

template <class Noisy, class A> [[async]] task<> beside_others(A& from) {
  say(from + [more = co_await later(0)] { return more; }());
  say((static_cast<void>(Noisy("discarded")), from) + co_await later(0));
  (from > 0 ? void(Noisy("in a branch")) : void()), co_await later(0);
  (from > 0 ? void(t::noisy("known")) : void()), co_await later(0);
}

struct money {
  friend money operator+(money a, int b) { return {a.cents + b}; }
  friend money operator-(const money& a, int b) { return {a.cents - b}; }
  money operator*(int by) const { return {cents * by}; }
  operator long() const { return cents; }
  int cents;
};
template <class T> struct vec {
  T x;
};
template <class T> vec<T> operator+(vec<T> a, const T& b) { return {a.x + b}; }
template <class S> auto operator*(const S& scale, const vec<int>& v) { return scale * v.x; }

struct slot {
  void operator=(int n) const { say("assigned ", n); }
  void operator=(word w) const { say("assigned ", w.text); }
  void operator+=(const int& n) const { say("added ", n); }
};

struct fuzzy {
  friend fuzzy operator&&(const fuzzy& a, bool b) { return {a.level + b}; }
  explicit operator bool() const { return false; }
  int level;
};

template <class A, class B> [[async]] task<> plus(A& a, B b) { say(int(a + co_await later(b))); }
template <class A> [[async]] task<> others(A& a) {
  say(int(a - co_await later(1)));
  say(int(a * co_await later(2)));
  say(int(a / co_await later(1)));
}
template <class V, class N> [[async]] task<> scaled(V& v, N& n) {
  say((v + co_await later(1)).x);
  say(n * co_await later(vec<int>{2}));
  say((n * co_await later(std::chrono::seconds(1))).count());
}
template <class To, class A> [[async]] task<> assign(To& to, A& from) {
  to[co_await later(0)] = from;
}
template <class To, class A> [[async]] task<> add(To& to, A& from) {
  to[co_await later(0)] += from;
}
template <class P> [[async]] task<> subscript(P& cursor) { say(cursor[co_await later(0)]); }

// <valarray> has overloads of these, so Sema writes them as calls.
using std::operator&&;
using std::operator||;
template <class A> [[async]] task<> logical(A a) {
  say(bool(a && co_await later(true)));
  say(bool(a || co_await later(true)));
}

template <class... Ts> [[async]] task<> folds(Ts... parts) {
  std::ostringstream out;
  (out << ... << (say("so far ", out.str()), co_await later(parts))) << '.';
  say(out.str(), (meter + ... + co_await later(parts)) > 0);
}
template <class... Ts> [[async]] task<> sums(Ts... parts) {
  say((number + ... + co_await later(parts)));
  say((... + t::text(co_await later(parts))));
  say((co_await later(parts) - ...));
}

int main() {
  money purse{1};
  vec<int> arrow{1};
  std::atomic<int> counter{0};
  int cells[40] = {};
  int* cursor = cells;
  std::optional<int> maybe = 0;
  meanwhile = [&] {
    ++number, ++meter.level, ++purse.cents, ++arrow.x, ++counter, ++*maybe;
    name.text += "+", text += "+";
    letters = tick % 2 ? "odd" : "even";
    cursor = cells + tick % 40, *cursor = tick;
  };

  run_changing("value", lists<record<int>>(number));
  run_changing("reference", lists<record<int&>>(number));
  run_changing("const reference", lists<record<const std::string&>>(text));
  run_changing("widened", lists<record<long>>(number));
  run_changing("converted", lists<record<int>>(meter));
  run_changing("string", lists<record<std::string>>(letters));
  run_changing("optional", lists<record<std::optional<int>>>(maybe));
  run_changing("constructor, value", lists<built<std::string>>(text));
  run_changing("constructor, reference", lists<built<int&>>(number));
  run_changing("pair", lists<std::pair<long, int>>(number));
  run_changing("pair of references", lists<std::pair<int&, int>>(number));
  run_changing("designated", designated<record<word>>(name));
  run_changing("designated reference", designated<record<word&>>(name));
  run_changing("parentheses", parenthesized<built<int>>(number));
  run_changing("parentheses, reference", parenthesized<built<const int&>>(number));
  run_changing("in order", without_a_suspension<record<int>>(&number));
  run_changing("beside others", beside_others<t::noisy>(number));
  run_changing("deduced", deduced(text));
  run_changing("packs", packs<built<int>>(number));

  run_changing("built in", plus(number, 1));
  run_changing("conversion", plus(meter, 1));
  run_changing("atomic", plus(counter, 1));
  run_changing("friend", plus(purse, 1));
  run_changing("others", others(purse));
  run_changing("scaled", scaled(arrow, number));
  slot slots[1];
  run_changing("assign", assign(slots, number));
  run_changing("assign object", assign(slots, name));
  run_changing("add", add(slots, number));
  run_changing("assign built in", assign(cells, meter));
  run_changing("add built in", add(cells, number));
  say(cells[0]);
  run_changing("subscript", subscript(cursor));
  run_changing("false", logical(false));
  run_changing("true", logical(1));
  run_changing("overloaded", logical(fuzzy{1}));
  run_changing("no parts", folds());
  run_changing("parts", folds(1, 'c', 2L));
  run_changing("one", sums(1));
  run_changing("sums", sums(1, 2, 3));
}
