#include <numbers.hpp>

#include <cstdio>
#include <string>

[[async]] astream::task<std::string> joined() {
  std::string text;
  try {
    for co_await (int n : numbers(3)) {
      [[defer]] { text += std::to_string(co_await ten()) + ";"; }
      text += std::to_string(n) + ",";
    }
    throw 4;
  } catch (int last) {
    text += std::to_string(last + co_await ten());
  }
  std::printf("%s:%d ", __func__, __LINE__);
  co_return text;
}

int main() { std::puts(astream::sync_wait(joined()).c_str()); }
