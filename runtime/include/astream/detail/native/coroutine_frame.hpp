// Runtime async: a body's promise, where its frame lives, and the machine that stands for it.
#ifndef ASTREAM_DETAIL_NATIVE_COROUTINE_FRAME_HPP
#define ASTREAM_DETAIL_NATIVE_COROUTINE_FRAME_HPP

#include <astream/detail/native/coroutine_run.hpp>
#include <astream/task.hpp>

#if ASTREAM_HAS_COROUTINES

namespace astream::detail {

inline constexpr std::size_t frame_alignment = alignof(std::max_align_t);

/// A frame in a block of its own.
struct frame_apart {
  static void* operator new(std::size_t size) { return detail::allocate(size, frame_alignment); }
  static void operator delete(void* frame, std::size_t size) noexcept {
    detail::deallocate(frame, size, frame_alignment);
  }
};

/// A frame in the block of its task.
template <class Run, class Frame> struct frame_in_task {
  template <class... Rest>
  static void* operator new(std::size_t size, coroutine_run<Run>& body, Rest&&...) noexcept {
    body.frame_size = size;
    return body.frame_room;
  }
  /// Some compilers pass the closure too.
  template <class Closure, class... Rest>
  static void* operator new(std::size_t size, Closure&, coroutine_run<Run>& body,
                            Rest&&...) noexcept {
    return operator new(size, body);
  }
  static void operator delete(void*) noexcept {}
  static Frame get_return_object_on_allocation_failure() noexcept { return {}; }
};

template <class Run> inline constexpr bool yields = false;
template <class T> inline constexpr bool yields<iterator_run<T>> = true;
struct no_link {};

/// What the body returns.
template <class Run, bool InTask> struct coroutine_frame {
  struct promise_type
      : std::conditional_t<yields<Run>, yield_link, no_link>,
        std::conditional_t<InTask, frame_in_task<Run, coroutine_frame>, frame_apart> {
    promise_type() noexcept {} // NOLINT(modernize-use-equals-default): it must be no aggregate

    coroutine_frame get_return_object() noexcept {
      return {std::coroutine_handle<promise_type>::from_promise(*this)};
    }
    std::suspend_always initial_suspend() const noexcept { return {}; }
    std::suspend_never final_suspend() const noexcept {
      if constexpr (yields<Run>)
        body->return_in(finished);
      else
        body->state = finished;
      return {};
    }
    void return_void() const noexcept {}
    void unhandled_exception() const noexcept { body->keep_current_exception(); }

    template <class E> ASTREAM_FUSE decltype(auto) await_transform(E&& operand) {
      if constexpr (std::is_base_of_v<generated_awaiter, bare<E>>)
        return std::forward<E>(operand);
      else
        return polled<await_site<E&&>>{{}, *body, {std::forward<E>(operand)}};
    }

    coroutine_base* body;
  };

  std::coroutine_handle<promise_type> handle;
};

/// The `Frame` in the recipe of such a body. `Notes` is for debuggers, and may be void.
template <class Notes> struct in_coroutine {};

template <class Notes, class Run, class Body, std::size_t... Is, class... Ps>
class activation<recipe<in_coroutine<Notes>, Run, Body, std::index_sequence<Is...>, Ps...>>
    : notes<Notes> {
  using recipe_type = recipe<in_coroutine<Notes>, Run, Body, std::index_sequence<Is...>, Ps...>;

public:
  using astream_waits = std::true_type;
  static constexpr int yields = -1;
  static constexpr bool calls_start = false;
  static const char* name() noexcept { return ""; } // the run itself reports what it skips

  explicit activation(const recipe_type& call) : call_(call) {}
  explicit activation(recipe_type&& call) : call_(std::move(call)) {}

  ASTREAM_FUSE void locate(run_base&) const noexcept {}
  ASTREAM_FUSE step invoke(Run& run) {
    return frame_.template serve<detail::yields<Run>>(
        run, [this] { return call_.invoke(frame_).handle; });
  }
  void link(const cancellation_token& given) { call_.link(given); }
  void unlink() noexcept { call_.unlink(); }
  recipe_type&& take_arguments() noexcept { return std::move(call_); }

  coroutine_run<Run> frame_;
  recipe_type call_;
};

/// An erased task whose frame follows it in one block.
template <class Recipe>
class coroutine_task final : public machine_node<Recipe, task_node<typename Recipe::value_type>> {
public:
  static coroutine_task* create(Recipe&& call) {
    struct reservation {
      std::size_t size;
      void* block = detail::allocate(size, alignment());
      ~reservation() {
        if (block) detail::deallocate(block, size, alignment());
      }
    } reserved{block_size(call)};
    auto* task = ::new (reserved.block) coroutine_task(std::move(call));
    reserved.block = nullptr;
    return task;
  }

  void release() noexcept override {
    Recipe&& call = this->machine_.get().give_up();
    const std::size_t size = block_size(call);
    this->machine_.destroy();
    this->~coroutine_task();
    detail::deallocate(this, size, alignment());
  }

private:
  explicit coroutine_task(Recipe&& call) {
    this->machine_.emplace(std::move(call));
    auto& body = this->machine_.get().frame();
    this->outcome = &body.current;
    body.frame_room = reinterpret_cast<unsigned char*>(this) + frame_offset();
  }

  /// Only a call of the body tells its frame's size. This one takes nothing and runs nothing, and
  /// most often compiles to a constant.
  ASTREAM_FUSE static std::size_t block_size(Recipe& call) noexcept {
    coroutine_run<typename Recipe::run_type> measuring;
    call.invoke(measuring);
    return frame_offset() + measuring.frame_size;
  }

  static constexpr std::size_t alignment() noexcept {
    return alignof(coroutine_task) > frame_alignment ? alignof(coroutine_task) : frame_alignment;
  }
  static constexpr std::size_t frame_offset() noexcept {
    return (sizeof(coroutine_task) + frame_alignment - 1) / frame_alignment * frame_alignment;
  }
};

} // namespace astream::detail
#endif

#endif
