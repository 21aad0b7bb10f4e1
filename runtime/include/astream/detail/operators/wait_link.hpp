// An intrusive list, in the order of arrival.
#ifndef ASTREAM_DETAIL_OPERATORS_WAIT_LINK_HPP
#define ASTREAM_DETAIL_OPERATORS_WAIT_LINK_HPP

#include <utility>

namespace astream::detail {

/// A member of a circular list. The list itself is one too.
struct wait_link {
  wait_link() noexcept = default;
  wait_link(const wait_link&) = delete;
  wait_link& operator=(const wait_link&) = delete;

  bool linked() const noexcept { return after != this; }
  void join(wait_link& list) noexcept {
    before = std::exchange(list.before, this);
    after = std::exchange(before->after, this);
  }
  void leave() noexcept {
    before->after = after;
    after->before = before;
    before = after = this;
  }

  wait_link* before = this;
  wait_link* after = this;
};

} // namespace astream::detail

#endif
