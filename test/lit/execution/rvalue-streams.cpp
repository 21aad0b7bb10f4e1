// A stream of T&& lends an rvalue, and a copy of an lvalue, as std::generator does.
// RUN: %run_both --also-runtime-async
#include "trace.hpp"

#include <astream/operators.hpp>
#include <memory>
#include <vector>

using std::string;
using t::say;

template <class Stream> [[async_iterator]] Stream generic(string& kept) {
  co_yield kept;
  co_yield "converted";
  co_yield {'a', 'b'};
  co_yield std::move(kept);
}
[[async_iterator]] astream::inline_enumerable<string&&> words(string& kept) {
  co_yield kept;
  co_yield "converted";
  co_yield string("temporary");
  co_yield std::move(kept);
}
[[iterator]] astream::generator<std::unique_ptr<int>&&> boxes() {
  auto box = std::make_unique<int>(1);
  co_yield std::move(box);
  say(box ? "left" : "taken");
}
[[async]] astream::task<string&&> hand_over(string& text) { co_return std::move(text); }

using reference = string&;
template <class T> struct traits {
  using reference = T&;
};

[[async_iterator]] astream::enumerable<string> owned() { co_yield "owned"; }

template <class T> [[async]] astream::task<> through_aliases() {
  for co_await (typename traits<T>::reference item : owned()) say(item += "!");
  for co_await (T item : owned()) say(item);
  for co_await (typename traits<T>::reference && item : owned()) say(item += ".");
}

[[async]] astream::task<> consume() {
  string kept = "kept";
  for co_await (const string& item : words(kept)) say(item, " ", &item == &kept);
  // CHECK: kept false
  // CHECK-NEXT: converted false
  // CHECK-NEXT: temporary false
  // CHECK-NEXT: kept true
  for co_await (auto&& item : generic<astream::enumerable<string&&>>(kept)) {
    static_assert(std::is_same_v<decltype(item), string&&>);
    co_await t::pause();
    say(item, " ", &item == &kept);
  }
  // CHECK-NEXT: kept false
  // CHECK-NEXT: converted false
  // CHECK-NEXT: ab false
  // CHECK-NEXT: kept true
  for co_await (string && item : generic<astream::enumerator<string&&>>(kept)) item.clear();
  say("cleared ", kept.empty());
  // CHECK-NEXT: cleared true

  kept = string(40, 'k');
  const auto all = co_await (words(kept) | astream::to<std::vector<string>>());
  say(all.size(), " ", all.back().size(), " ", kept.size());
  // CHECK-NEXT: 4 40 0
  string&& same = co_await hand_over(kept);
  say(&same == &kept);
  // CHECK-NEXT: true

  for co_await (reference item : owned()) say(item += "?");
  for co_await (string && item : owned()) say(item);
  co_await through_aliases<string>();
  // CHECK-NEXT: owned?
  // CHECK-NEXT: owned
  // CHECK-NEXT: owned!
  // CHECK-NEXT: owned
  // CHECK-NEXT: owned.
}

int main() {
  t::run(consume());
  for (std::unique_ptr<int> box : boxes()) say(*box);
  // CHECK-NEXT: 1
  // CHECK-NEXT: taken
}
