// One run of an async iterator, behind a type-erased handle.
#ifndef ASTREAM_ENUMERATOR_HPP
#define ASTREAM_ENUMERATOR_HPP

#include <astream/detail/erased/stream_node.hpp>
#include <astream/detail/lowering/unlowered.hpp>

namespace astream {

/// Move-only. Destroying one that is suspended, without disposing it first, abandons the run.
template <class T>
class ASTREAM_MUST_READ enumerator : public detail::enumerator_base<enumerator<T>, T> {
public:
  using promise_type = detail::unlowered::iterator_promise<enumerator, T>;

  /// An empty enumerator, to be assigned to.
  enumerator() noexcept = default;
  enumerator(enumerator&&) noexcept = default;
  enumerator& operator=(enumerator&& other) noexcept {
    enumerator taken(std::move(other));
    std::swap(stream_, taken.stream_);
    return *this;
  }
  ~enumerator() {
    if (stream_) stream_->close_root();
  }

private:
  friend detail::access;
  friend detail::enumerator_base<enumerator, T>;

  explicit enumerator(detail::stream_node<T>* stream) noexcept : stream_(stream) {
    stream->open_root();
  }

  detail::stream_node<T>& stream() const {
    if (!stream_) detail::misuse("astream: an empty enumerator was used");
    return *stream_;
  }

  detail::handle<detail::stream_node<T>> stream_;
};

} // namespace astream

#endif
