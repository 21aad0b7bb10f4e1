// read_lines, whose thread Asio knows nothing about.
#include "fixture.hpp"

#include <astream/lines.hpp>

#include <sstream>

namespace asio_test {

TEST(AsioLines, RunDoesNotReturnDuringARead) {
  struct slow_buffer : std::stringbuf {
    int_type underflow() override {
      std::this_thread::sleep_for(20ms);
      return std::stringbuf::underflow();
    }
  } buffer;
  buffer.str("last");
  std::istream stream(&buffer);
  asio::io_context io;
  astream::asio_executor executor(io.get_executor());
  const astream::executor_scope scope(executor);
  auto lines = astream::read_lines(stream).get_async_enumerator();
  auto moved = astream::start(lines.move_next_async());
  io.run();
  ASSERT_TRUE(moved.get_result());
  EXPECT_EQ(lines.current(), "last");

  auto ended = astream::start(lines.move_next_async());
  io.restart();
  io.run();
  EXPECT_FALSE(ended.get_result());
}

} // namespace asio_test
