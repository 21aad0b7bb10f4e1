// How one machine calls another.
//
// A call runs a body and returns a step. A body that must wait returns `pending`, as do all its
// callers in turn. Only then, with every state saved, is the awaiter's await_suspend called. So the
// ready path is a plain call that saves nothing, and a resuming thread has nothing to race with.
#ifndef ASTREAM_DETAIL_SCHEDULING_NODE_HPP
#define ASTREAM_DETAIL_SCHEDULING_NODE_HPP

#include <astream/detail/base/config.hpp>

namespace astream {
class executor;
} // namespace astream

namespace astream::detail {

class driver;
struct native_bridge;

ASTREAM_SHARED inline ASTREAM_THREAD_LOCAL executor* current_executor = nullptr;

/// Where a body that is about to wait goes on afterwards. Null is anywhere.
inline executor* home_if(bool capture) noexcept { return capture ? current_executor : nullptr; }

enum class step : unsigned char { item, end, pending };

/// Why a body is being run.
enum class mode : unsigned char { move, dispose, abandon };

/// A machine behind a virtual call, together with the inline machines inside it.
class node {
public:
  node(const node&) = delete;
  node& operator=(const node&) = delete;

  // Each runs the body up to an item, the end or a wait. `depth` counts the nodes on the stack.

  /// Moves a machine that is not waiting.
  virtual step advance(driver& by, unsigned depth) = 0;
  /// Goes on after a wait.
  virtual step wake(driver& by) = 0;
  /// Disposes or abandons it.
  virtual step stop(driver& by, unsigned depth, mode why) = 0;

  /// The `elements_of` that runs this node, if the node's own items are in `current`.
  virtual node* nest_of([[maybe_unused]] const void* current) noexcept { return nullptr; }

  /// Nodes that wait form a ring: each points to the one that waits for it, and the outermost to
  /// the innermost.
  node* parent = nullptr;
  union {
    executor* home;                  // of the parent
    native_bridge* bridge = nullptr; // in the outermost node
  };

protected:
  node() noexcept = default;
  ~node() = default;
};

/// What a body knows of the call that runs it.
struct context {
  driver* by;
  node* self;
  unsigned depth;
  mode why;
};

} // namespace astream::detail

#endif
