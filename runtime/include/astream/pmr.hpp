// Supplies the runtime's memory from a std::pmr::memory_resource. Not part of astream.hpp, because
// <memory_resource> is slow to compile.
#ifndef ASTREAM_PMR_HPP
#define ASTREAM_PMR_HPP

#include <astream/memory.hpp>

#include <memory_resource>

namespace astream {

/// Pass one to set_memory_source. It and its resource must outlive the blocks that they supply.
class pmr_memory_source final : public memory_source {
public:
  explicit pmr_memory_source(std::pmr::memory_resource& resource) noexcept : resource_(resource) {}
  pmr_memory_source(const pmr_memory_source&) = delete;
  pmr_memory_source& operator=(const pmr_memory_source&) = delete;

  void* allocate(std::size_t size, std::size_t alignment) override {
    return resource_.allocate(size, alignment);
  }
  void deallocate(void* block, std::size_t size, std::size_t alignment) noexcept override {
    resource_.deallocate(block, size, alignment);
  }

private:
  std::pmr::memory_resource& resource_;
};

} // namespace astream

#endif
