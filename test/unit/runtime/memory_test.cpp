#include <astream/memory.hpp>

#include "scheduling_fakes.hpp"

#include <gtest/gtest.h>

#include <cstring>
#include <thread>
#include <vector>

using astream::detail::allocate;
using astream::detail::deallocate;

namespace {

unsigned spare_blocks(std::size_t size) {
  unsigned count = 0;
  const auto& list = astream::detail::thread_blocks.lists[astream::detail::size_class(size)];
  for (const auto* block = list.head; block; block = block->next) ++count;
  return count;
}

} // namespace

TEST(Memory, BlocksAreAlignedAndWhollyUsable) {
  for (const std::size_t alignment : {1U, 8U, 16U, 64U, 4096U})
    for (const std::size_t size : {0U, 1U, 16U, 17U, 1024U, 1025U, 100000U}) {
      void* block = allocate(size, alignment);
      EXPECT_EQ(reinterpret_cast<std::uintptr_t>(block) % alignment, 0U);
      std::memset(block, 0xff, size);
      deallocate(block, size, alignment);
    }
}

TEST(Memory, AFreedBlockServesItsWholeSizeClass) {
  if (!ASTREAM_RECYCLES_MEMORY) GTEST_SKIP() << "recycling is off";
  astream::release_spare_memory();
  deallocate(allocate(33, 8), 33, 8);
  EXPECT_EQ(spare_blocks(48), 1U);
  void* reused = allocate(48, 16);
  EXPECT_EQ(spare_blocks(48), 0U);
  deallocate(reused, 48, 16);
}

TEST(Memory, SpareBlocksAreBoundedAndCanBeReleased) {
  std::vector<void*> blocks(1000);
  for (void*& block : blocks) block = allocate(64, 8);
  for (void* block : blocks) deallocate(block, 64, 8);
  EXPECT_EQ(spare_blocks(64), ASTREAM_RECYCLES_MEMORY ? astream::detail::blocks_kept_per_class : 0);
  astream::release_spare_memory();
  EXPECT_EQ(spare_blocks(64), 0U);
}

TEST(Memory, ABlockOutlivesTheThreadThatAllocatedIt) {
  int* number = nullptr;
  std::thread([&] { number = astream::detail::create<int>(7); }).join();
  EXPECT_EQ(*number, 7);
  astream::detail::dispose_of(number);
}

TEST(Memory, NothingIsKeptAfterAThreadsCacheHasClosed) {
  struct late_user {
    unsigned& kept;
    ~late_user() {
      deallocate(allocate(64, 8), 64, 8);
      kept = spare_blocks(64);
    }
  };
  unsigned kept = 1;
  std::thread([&] {
    thread_local const late_user user{kept};
    deallocate(allocate(64, 8), 64, 8);
  }).join();
  EXPECT_EQ(kept, 0U);
}

TEST(Memory, EachBlockReturnsToWhereItCameFrom) {
  void* before = allocate(64, 8);
  fakes::counted_memory memory;
  deallocate(before, 64, 8);
  EXPECT_EQ(memory.live, 0);

  void* during = allocate(64, 8);
  EXPECT_EQ(memory.live, 1);
  EXPECT_EQ(astream::set_memory_source(nullptr), &memory);
  deallocate(during, 64, 8);
  EXPECT_EQ(memory.live, 0);
}

TEST(Memory, AConstructorThatThrowsLeaksNothing) {
  struct failing {
    failing() { throw 1; }
  };
  fakes::counted_memory memory;
  EXPECT_THROW(astream::detail::create<failing>(), int);
  EXPECT_EQ(memory.total, 1);
  EXPECT_EQ(memory.live, 0);
}
