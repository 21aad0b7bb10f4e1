// An instantiation is checked even if only the body of a library's template asks for it.
// RUN: %refused
#include "trace.hpp"

#include <algorithm>
#include <vector>

[[async]] astream::task<> print(const std::string& text) { co_return t::say(text); }

int main() {
  const std::vector<const char*> lines{"a line"};
  std::vector<astream::task<>> tasks;
  std::transform(lines.begin(), lines.end(), std::back_inserter(tasks),
                 [] [[async]] (auto line) -> astream::task<> { co_await print(line); });
  // CHECK: [[@LINE-1]]:79: error: a temporary of type {{.*}}, which only this instantiation reveals
}
