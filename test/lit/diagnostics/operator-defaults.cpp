// An operator refuses a callable whose task or stream would outlive a default argument.
// RUN: not %clangxx %flags -std=c++17 -ferror-limit=0 -fsyntax-only %s 2>&1 | FileCheck %s
// RUN: not %gxx %flags -std=c++17 -fsyntax-only %s 2>&1 | FileCheck %s
// RUN: %clangxx %flags -std=c++17 -fsyntax-only -DACCEPTED %s
// RUN: %gxx %flags -std=c++17 -fsyntax-only -DACCEPTED %s
#include <astream/observer.hpp>
#include <astream/operators.hpp>

#include <any>
#include <string>
#include <string_view>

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

struct quiet {
  void on_next(int);
  void on_error(std::exception_ptr);
  void on_completed();
};
struct overloaded_next : quiet {
  task<> on_next(int item, const text& label = "item");
  task<> on_next(const char* item);
};
struct generic_next : quiet {
  template <class T> task<> on_next(T item, text&& label = "item");
};
struct static_next : quiet {
  static task<> on_next(int item, const text& label = "item");
};
struct stored_next : quiet {
  struct action {
    task<> operator()(int item, const text& label = "item");
  };
  action on_next;
};
struct generic_error : quiet {
  template <class E> task<> on_error(E error, const text& label = "error");
};
struct overloaded_end : quiet {
  task<> on_completed(const text& label = "end");
  task<> on_completed(int, int);
};
struct better_with_default {
  task<> operator()(const int& item);
  task<> operator()(int&& item, const text& label = "item");
};

struct longer_overloads {
  task<> operator()(const int& item) const;
  task<> operator()(const int& item, text&& label) const;
  task<> on_next(int item);
  task<> on_next(int item, const text& label);
  task<> on_error(const std::exception_ptr& error) noexcept;
  task<> on_error(const std::exception_ptr& error, const text& label);
  static task<> on_completed();
  static task<> on_completed(const text& label);
};
struct generic_by_value final : quiet {
  template <class T> auto on_next(T id, text = "a", std::string_view = "b") { return twice(id); }
};
struct deduced_value : quiet {
  template <class Label = text> task<> on_next(int item, Label label = "item");
};
struct deduced_reference : quiet {
  template <class Label = text> task<> on_next(int item, const Label& label = "item");
};
struct variadic : quiet {
  template <class... Ts> auto on_next(Ts... ids) { return twice(ids...); }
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
  each([](auto id, std::string_view = "a", std::function<void()> = {}, std::unique_ptr<int> = {},
          std::shared_ptr<int> = {}, const char* = "", bool = false) { return twice(id); });
  each(longer_overloads());
  sync_wait(iota(0, 1) | forward_to(longer_overloads()));
  sync_wait(iota(0, 1) | forward_to(generic_by_value()));
  sync_wait(iota(0, 1) | forward_to(variadic()));
  sync_wait(iota(0, 1) | forward_to(deduced_value()));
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
  each([](auto id, text&& host = "a") { return fetch(id, host); });
  each([](auto id, text = "a", int&& = 0) { return twice(id); });
  each([](auto id, needs_a_name&& = needs_a_name("a")) { return twice(id); });
  each(better_with_default());
  sync_wait(iota(0, 1) | forward_to(overloaded_next()));
  sync_wait(iota(0, 1) | forward_to(generic_next()));
  sync_wait(iota(0, 1) | forward_to(static_next()));
  sync_wait(iota(0, 1) | forward_to(stored_next()));
  sync_wait(iota(0, 1) | forward_to(generic_error()));
  sync_wait(iota(0, 1) | forward_to(overloaded_end()));
  sync_wait(iota(0, 1) | forward_to(deduced_reference()));
#endif
}

// CHECK-COUNT-20: error: {{.*}}would outlive a default argument
// CHECK-NOT: error:
