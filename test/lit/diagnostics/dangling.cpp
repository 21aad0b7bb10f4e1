// A stream or a task that outlives what it refers to. -Werror alone does not promote the warning.
// RUN: %plugin_cxx -std=c++17 -Werror -fsyntax-only %s 2>&1 | grep ': warning:' \
// RUN:   | FileCheck %s --implicit-check-not=warning:
// RUN: not %rewrite %s -o %t.cpp -- %flags -Werror=dangling 2>&1 | grep ': error: this temporary'
// RUN: %rewrite %s -o %t.cpp -- %flags -Wno-dangling 2>&1 | count 0
#include <astream/operators.hpp>

#include <string>
#include <string_view>
#include <vector>

using namespace astream;
using std::string;

[[async_iterator]] enumerable<char> letters(const string& text);
[[async_iterator]] enumerable<char> viewed(std::string_view text);
[[async_iterator]] enumerable<char> owned(string text);
[[async_iterator]] enumerable<char> twice(enumerable<char> source);
[[iterator]] generator<char> plain(const char* text);
[[async]] task<int> length(const string& text = "default");
[[async]] task<> ignoring(const string&) { co_return; }
template <class T> [[async]] task<T> copy_of(const T& value) { co_return value; }
enumerable<char> unmarked(const string& text);
string make();

struct reader {
  string text;
  [[async]] task<std::size_t> size() const { co_return text.size(); }
  [[async]] task<int> constant() const { co_return 1; }
};

void wrong(std::vector<task<int>>& tasks, enumerable<char>& kept, bool which) {
  // CHECK: [[@LINE+1]]:20: warning: this temporary {{.*}} the stream keeps a reference to it
  auto a = letters(make());
  // CHECK: [[@LINE+1]]:19: warning: this temporary {{.*}} the task keeps a reference to it
  auto b = length("converted");
  // CHECK: [[@LINE+1]]:19: warning: this temporary {{.*}} keeps a view of it
  auto c = viewed(make());
  // CHECK: [[@LINE+1]]:12: warning: this temporary {{.*}} keeps it as 'this'
  auto d = reader().size();
  // CHECK: [[@LINE+1]]:26: warning: this temporary
  auto e = twice(letters(reader().text)) | take(2);
  // CHECK: [[@LINE+1]]:12: warning: this temporary
  auto f = length();
  // CHECK: [[@LINE+1]]:20: warning: this temporary
  auto g = copy_of(1);
  // CHECK: [[@LINE+1]]:33: warning: this temporary
  kept = which ? kept : letters(make());
  // CHECK: [[@LINE+1]]:26: warning: this temporary
  tasks.push_back(length(make()));
  // CHECK: [[@LINE+1]]:23: warning: this temporary
  for (char h : plain(make().c_str())) static_cast<void>(h);
}

// CHECK: [[@LINE+1]]:43: warning: this temporary
auto wrapper = [](int id) { return length(std::to_string(id)); };
// CHECK: [[@LINE+1]]:57: warning: 'text' is destroyed on return
enumerable<char> by_value(string text) { return letters(text); }

enumerable<char> by_reference(const string& text) { return letters(text); }
enumerable<char> by_view(std::string_view text) { return viewed(text); }
enumerable<char> by_pointer(const string* text) { return letters(*text); }

[[async_iterator]] enumerable<char> right(string text) {
  const int size = co_await length(make());
  for co_await (char c : letters(make()) | take(size)) co_yield c;
  co_yield elements_of(letters(make()));
  const auto all = co_await (viewed(make()) | to<std::vector>());
  const auto waited = sync_wait(length(make())) + sync_wait(reader().size());
  auto a = letters(text), b = viewed("literal"), c = owned(make()), d = unmarked(make());
  auto e = viewed(std::string_view(text).substr(waited + all.size()));
  auto f = ignoring(make());
  auto g = reader().constant();
  auto h = [text] [[async]] () -> task<string> { co_return text; }();
  auto i = [&] { return letters(text); }();
}
