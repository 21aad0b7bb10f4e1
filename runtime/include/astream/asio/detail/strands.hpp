// Recognizes one of Asio's strands inside a type-erased executor.
#ifndef ASTREAM_ASIO_DETAIL_STRANDS_HPP
#define ASTREAM_ASIO_DETAIL_STRANDS_HPP

#include <astream/asio/detail/library.hpp>
#include <astream/detail/base/storage.hpp>

#include <memory>
#include <typeinfo>

namespace astream::detail {

struct asio_strand_parts {
  /// What all copies of the strand, and its queued work, share. Null if that is not known.
  std::shared_ptr<const void> state;
  net::any_io_executor inner;
};

/// Asio documents no way to tell that a strand's last copy is gone. Without this member, a strand
/// is treated as any other executor is, and its adapters are kept until the context is destroyed.
template <class Strand>
auto shared_state_of(const Strand& strand, rank<1>)
    -> decltype(std::shared_ptr<const void>(strand.impl_)) {
  return std::shared_ptr<const void>(strand.impl_);
}
template <class Strand> std::shared_ptr<const void> shared_state_of(const Strand&, rank<0>) {
  return nullptr;
}

template <class Inner, class... Others>
asio_strand_parts strand_parts_over(const net::any_io_executor& erased) {
  // Boost 1.81's `target` does not check the type.
  if (erased.target_type() == typeid(net::strand<Inner>)) {
    const auto& strand = *erased.target<net::strand<Inner>>();
    return {detail::shared_state_of(strand, rank<1>{}), strand.get_inner_executor()};
  }
  if constexpr (sizeof...(Others) > 0)
    return detail::strand_parts_over<Others...>(erased);
  else
    return {};
}

inline asio_strand_parts strand_parts(const net::any_io_executor& erased) {
  return detail::strand_parts_over<net::io_context::executor_type, net::any_io_executor,
                                   net::thread_pool::executor_type, net::system_executor>(erased);
}

} // namespace astream::detail

#endif
