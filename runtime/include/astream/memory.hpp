// Where erased machines, posted work and cancellation state get their memory.
//
// By default blocks come from ::operator new, and each thread keeps a few freed ones of each small
// size for reuse. A block ends with a word that names its source, so the source may be changed
// while blocks are alive.
#ifndef ASTREAM_MEMORY_HPP
#define ASTREAM_MEMORY_HPP

#include <astream/detail/base/sync.hpp>

#include <new>
#include <type_traits>

// Recycled blocks would hide a use after free from AddressSanitizer.
#if !defined(ASTREAM_RECYCLES_MEMORY) && defined(__SANITIZE_ADDRESS__)
#define ASTREAM_RECYCLES_MEMORY 0
#endif
#if !defined(ASTREAM_RECYCLES_MEMORY) && defined(__has_feature)
#if __has_feature(address_sanitizer)
#define ASTREAM_RECYCLES_MEMORY 0
#endif
#endif
#ifndef ASTREAM_RECYCLES_MEMORY
#define ASTREAM_RECYCLES_MEMORY 1
#endif

namespace astream {

/// A supplier of memory for the runtime. It is called from every thread that uses astream, and must
/// outlive the blocks that it has given out.
class ASTREAM_SHARED memory_source {
public:
  /// Returns a block or throws; never null.
  virtual void* allocate(std::size_t size, std::size_t alignment) = 0;
  virtual void deallocate(void* block, std::size_t size, std::size_t alignment) noexcept = 0;

protected:
  ~memory_source() = default;
};

namespace detail {

ASTREAM_SHARED inline atomic<memory_source*> installed_memory_source{nullptr};

inline constexpr std::size_t size_step = 16;
inline constexpr std::size_t size_classes = 65; // up to 1 KB
inline constexpr unsigned blocks_kept_per_class = 32;

constexpr std::size_t size_class(std::size_t size) { return (size + size_step - 1) / size_step; }
constexpr std::size_t source_offset(std::size_t size) { return size_class(size) * size_step; }
constexpr std::size_t block_size(std::size_t size) { return source_offset(size) + sizeof(void*); }
constexpr std::size_t block_alignment(std::size_t alignment) {
  return alignment < alignof(void*) ? alignof(void*) : alignment;
}
constexpr bool over_aligned(std::size_t alignment) {
  return alignment > __STDCPP_DEFAULT_NEW_ALIGNMENT__;
}
constexpr bool recyclable(std::size_t size, std::size_t alignment) {
  return ASTREAM_RECYCLES_MEMORY && size != 0 && size_class(size) < size_classes &&
         !over_aligned(alignment);
}

inline memory_source*& source_of(void* block, std::size_t size) noexcept {
  return *static_cast<memory_source**>(
      static_cast<void*>(static_cast<char*>(block) + source_offset(size)));
}

/// One thread's spare blocks. It needs no construction or destruction, so reaching it costs no
/// guard. Until it is opened, and after it is closed, no list has room.
struct block_cache {
  struct spare {
    spare* next;
  };
  struct list {
    spare* head;
    unsigned room;
  };

  list lists[size_classes];
  bool opened;

  void release() noexcept {
    for (list& each : lists)
      while (spare* block = each.head) {
        each.head = block->next;
        ++each.room;
        ::operator delete(block);
      }
  }
  void set_room(unsigned room) noexcept {
    for (list& each : lists) each.room = room;
  }
};

ASTREAM_SHARED inline ASTREAM_THREAD_LOCAL block_cache thread_blocks{};

/// Lets this thread keep blocks, and arranges to free them when it exits.
ASTREAM_COLD inline void open_block_cache() noexcept {
#if ASTREAM_HAS_THREADS
  struct closer {
    ~closer() {
      thread_blocks.release();
      thread_blocks.set_room(0);
    }
  };
  static ASTREAM_THREAD_LOCAL closer at_exit;
#endif
  thread_blocks.opened = true;
  thread_blocks.set_room(blocks_kept_per_class);
}

ASTREAM_NOINLINE inline void* allocate_fresh(std::size_t size, std::size_t alignment) {
  // Acquire pairs with set_memory_source, which publishes the source's construction.
  memory_source* source = installed_memory_source.load(std::memory_order_acquire);
  void* block = nullptr;
  if (source) {
    block = source->allocate(block_size(size), block_alignment(alignment));
  } else if (over_aligned(alignment)) {
    block = ::operator new(block_size(size), std::align_val_t{alignment});
  } else {
    if (ASTREAM_RECYCLES_MEMORY && !thread_blocks.opened) open_block_cache();
    block = ::operator new(block_size(size));
  }
  source_of(block, size) = source;
  return block;
}

ASTREAM_NOINLINE inline void give_back(void* block, std::size_t size,
                                       std::size_t alignment) noexcept {
  if (memory_source* source = source_of(block, size))
    source->deallocate(block, block_size(size), block_alignment(alignment));
  else if (over_aligned(alignment))
    ::operator delete(block, std::align_val_t{alignment});
  else
    ::operator delete(block);
}

/// Never null: a failure is the exception of ::operator new, or of the installed source.
inline void* allocate(std::size_t size, std::size_t alignment) {
  if (recyclable(size, alignment) && !installed_memory_source.load(std::memory_order_relaxed)) {
    block_cache::list& spares = thread_blocks.lists[size_class(size)];
    if (block_cache::spare* block = spares.head) {
      spares.head = block->next;
      ++spares.room;
      return block;
    }
  }
  return allocate_fresh(size, alignment);
}

/// Takes the size and alignment that allocate was given. Any thread may call it.
inline void deallocate(void* block, std::size_t size, std::size_t alignment) noexcept {
  if (recyclable(size, alignment) && !source_of(block, size)) {
    block_cache::list& spares = thread_blocks.lists[size_class(size)];
    if (spares.room != 0) {
      --spares.room;
      spares.head = ::new (block) block_cache::spare{spares.head};
      return;
    }
  }
  give_back(block, size, alignment);
}

ASTREAM_NOINLINE inline void* allocate_apart(std::size_t size, std::size_t alignment) {
  return detail::allocate(size, alignment);
}
ASTREAM_NOINLINE inline void deallocate_apart(void* block, std::size_t size,
                                              std::size_t alignment) noexcept {
  detail::deallocate(block, size, alignment);
}

/// Whether a `T` does so little that a call to allocate it would show.
template <class T, class = void> inline constexpr bool is_brief = false;
template <class T> inline constexpr bool is_brief<T, std::enable_if_t<T::astream_brief>> = true;

/// `new T(arguments...)` on the runtime's memory.
template <class T, class... Arguments> T* create(Arguments&&... arguments) {
  struct reservation {
    void* block;
    ~reservation() {
      if (block) detail::deallocate_apart(block, sizeof(T), alignof(T));
    }
  } reserved{(is_brief<T> ? allocate : allocate_apart)(sizeof(T), alignof(T))};
  T* object = ::new (reserved.block) T(static_cast<Arguments&&>(arguments)...);
  reserved.block = nullptr;
  return object;
}

/// Undoes create<T>. `T` is the object's exact type.
template <class T> void dispose_of(T* object) noexcept {
  object->~T();
  (is_brief<T> ? deallocate : deallocate_apart)(object, sizeof(T), alignof(T));
}

} // namespace detail

/// Sends all later allocations, on every thread, to `source`; null restores the default. Returns
/// the previous source. Blocks that are alive still go back to where they came from.
inline memory_source* set_memory_source(memory_source* source) noexcept {
  return detail::installed_memory_source.exchange(source, std::memory_order_acq_rel);
}

/// Frees the spare blocks that this thread keeps, as its exit would.
inline void release_spare_memory() noexcept { detail::thread_blocks.release(); }

} // namespace astream

#endif
