#include <astream/pmr.hpp>

#include <gtest/gtest.h>

TEST(Pmr, BlocksComeFromTheResourceUntilItIsExhausted) {
  char buffer[256];
  std::pmr::monotonic_buffer_resource arena(buffer, sizeof buffer,
                                            std::pmr::null_memory_resource());
  astream::pmr_memory_source source(arena);
  astream::set_memory_source(&source);

  void* block = astream::detail::allocate(100, 8);
  EXPECT_GE(block, static_cast<void*>(buffer));
  EXPECT_LT(block, static_cast<void*>(buffer + sizeof buffer));
  EXPECT_THROW(astream::detail::allocate(200, 8), std::bad_alloc);

  astream::set_memory_source(nullptr);
  astream::detail::deallocate(block, 100, 8);
}
