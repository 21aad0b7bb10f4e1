// Boost.Cobalt's lazy task and eager promise gain clean-ups, handlers and loops that await.
// test/unit/asio/matrix runs this with the newest Boost.
#include <astream/astream.hpp>

#include <boost/asio/io_context.hpp>
#include <boost/asio/post.hpp>
#include <boost/cobalt/op.hpp>
#include <boost/cobalt/promise.hpp>
#include <boost/cobalt/run.hpp>
#include <boost/cobalt/task.hpp>

#include <cstdio>
#include <memory>
#include <stdexcept>
#include <string>

namespace cobalt = boost::cobalt;

cobalt::task<void> step(std::string name) {
  co_await boost::asio::post(co_await cobalt::this_coro::executor, cobalt::use_op);
  std::puts(name.c_str());
}

[[async_iterator]] astream::enumerable<int> numbers() {
  [[defer]] { std::puts("numbers closed"); }
  for (int n = 1;; ++n) co_yield n;
}

struct connection {
  cobalt::task<void> dispose_async() const { return step("connection closed"); }
};

template <template <class> class Task> [[async]] Task<std::unique_ptr<int>> transfer(bool fail) {
  [[await_using]] const connection open;
  [[defer]] { co_await step("logged"); }
  try {
    if (fail) throw std::runtime_error("refused");
  } catch (const std::exception& error) {
    co_await step(std::string("rolled back: ") + error.what());
    throw;
  }
  for co_await (int n : numbers())
    if (n == 2) co_return std::make_unique<int>(n);
  co_return nullptr;
}

[[async]] cobalt::promise<int> eager() {
  std::puts("started");
  [[defer]] { co_await step("ended"); }
  co_return 7;
}

[[async]] cobalt::task<void> all() {
  auto running = eager();
  std::puts("after the call");
  std::printf("%d\n", co_await running);
  std::printf("%d\n", *co_await transfer<cobalt::task>(false));
  try {
    co_await transfer<cobalt::promise>(true);
  } catch (const std::runtime_error& error) {
    co_await step(error.what());
  }
}

int main() { cobalt::run(all()); }
// CHECK:      started
// CHECK-NEXT: after the call
// CHECK-NEXT: ended
// CHECK-NEXT: 7
// CHECK-NEXT: numbers closed
// CHECK-NEXT: logged
// CHECK-NEXT: connection closed
// CHECK-NEXT: 2
// CHECK-NEXT: rolled back: refused
// CHECK-NEXT: logged
// CHECK-NEXT: connection closed
// CHECK-NEXT: refused
