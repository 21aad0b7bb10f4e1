// An operator refuses a callable whose task or stream would outlive a default argument.
// RUN: not %clangxx %flags -std=c++17 -fsyntax-only %s 2>&1 | FileCheck %s
// RUN: not %gxx %flags -std=c++17 -fsyntax-only %s 2>&1 | FileCheck %s
// RUN: %clangxx %flags -std=c++17 -fsyntax-only -DACCEPTED %s
// RUN: %gxx %flags -std=c++17 -fsyntax-only -DACCEPTED %s
#include <astream/observer.hpp>
#include <astream/operators.hpp>

#include <any>
#include <string>

using namespace astream;
using text = std::string;

task<int> fetch(int id, const text& host);
enumerable<int> pages(int id, const text& host);
task<int> twice(int id);

struct needs_a_name {
  explicit needs_a_name(const char* name);
};
struct observer {
  task<> on_next(int item, const text& label = "item");
  void on_error(std::exception_ptr);
  void on_completed();
};

template <class F> void each(F action) { sync_wait(iota(0, 1) | for_each(action)); }

void use() {
#ifdef ACCEPTED
  static const text host = "a";
  each([](int id) { return fetch(id, host); });
  each([](int id, text = "a", const text* = nullptr) { return twice(id); });
  each([](auto id, text = "a", std::optional<text> = {}, std::any = {}, long = 0) {
    return twice(id);
  });
  each([](auto id, const cancellation_token& = {}) { return twice(id); });
  each([](int id, const text& = "a") { return id; });
#else
  each([](int id, const text& host = "a") { return fetch(id, host); });
  each([](int id, int = 0, text&& host = "a") { return fetch(id, host); });
  each([](int id, cancellation_token, const text& host = "a") { return fetch(id, host); });
  each([](int id, std::initializer_list<int> = {1}) { return twice(id); });
  each([](auto id, const text& host = "a") { return fetch(id, host); });
  each([](auto&& id, int = 0, const text& host = "a") { return fetch(id, host); });
  each([](auto id, const needs_a_name& = needs_a_name("a")) { return twice(id); });
  const auto expand = [](int id, const text& host = "a") { return pages(id, host); };
  sync_wait(iota(0, 1) | flat_map(expand) | count());
  sync_wait(iota(0, 1) | forward_to(observer()));
#endif
}

// CHECK-COUNT-9: error: {{.*}}would outlive a default argument
// CHECK-NOT: error:
