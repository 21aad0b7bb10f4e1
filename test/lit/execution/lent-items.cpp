// A loop's reference is not stored if its source cannot wait. It must still be the item itself
// after a suspension, as it is over any other source.
// RUN: %run_both -O2
// RUN: %plugin_cxx -std=c++17 -O0 %s -o %t && %t | FileCheck %s
#include <astream/astream.hpp>

#include <cstdio>
#include <string>

[[async_iterator]] astream::inline_enumerable<std::string> owned() {
  co_yield "a";
  co_yield "b";
}

std::string kept[2];

[[async_iterator]] astream::inline_enumerable<std::string&> lent() {
  for (std::string& word : kept) co_yield word = &word == kept ? "a" : "b";
}

template <class Source>
[[async_iterator]] astream::inline_enumerable<std::string> twice(Source source) {
  for co_await (auto&& word : source) {
    const std::string* const before = &word;
    co_yield word += "1";
    co_await astream::yield_now();
    co_yield & word == before ? word += "2" : "moved";
  }
}

// A parameter pack asks for the general form.
template <class Source, class... None>
[[async_iterator]] astream::inline_enumerable<std::string> general(Source source, None...) {
  for co_await (const auto& word : source) {
    co_yield word;
    co_yield word + "2";
  }
}

template <class Source> [[async]] astream::task<> show(const char* title, Source source) {
  std::printf("%s:", title);
  for co_await (auto& word : twice(source)) std::printf(" %s", word.c_str());
  for co_await (auto& word : general(source)) std::printf(" %s", word.c_str());
  std::printf("\n");
}

int main() {
  // CHECK: owned: a1 a12 b1 b12 a a2 b b2
  astream::sync_wait(show("owned", owned()));
  // CHECK-NEXT: lent: a1 a12 b1 b12 a a2 b b2
  astream::sync_wait(show("lent", lent()));
  // CHECK-NEXT: erased: a1 a12 b1 b12 a a2 b b2
  astream::sync_wait(show("erased", astream::enumerable<std::string>(owned())));
}
