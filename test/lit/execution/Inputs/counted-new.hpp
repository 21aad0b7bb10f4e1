// Replaces operator new with one that counts its calls, and that can fail a chosen one.
#pragma once

#include <cstdlib>
#include <new>

namespace heap {
inline long calls = 0, alive = 0;
inline long failing_call = -1;
inline std::size_t last_size = 0;
} // namespace heap

[[gnu::noinline]] void* operator new(std::size_t size) {
  void* block = heap::calls++ == heap::failing_call ? nullptr : std::malloc(size);
  if (!block) throw std::bad_alloc();
  ++heap::alive;
  heap::last_size = size;
  return block;
}
[[gnu::noinline]] void operator delete(void* block) noexcept {
  if (block) --heap::alive;
  std::free(block);
}
void operator delete(void* block, std::size_t) noexcept { operator delete(block); }
