// Recognizes one of Asio's strands inside a type-erased executor.
#ifndef ASTREAM_ASIO_DETAIL_STRANDS_HPP
#define ASTREAM_ASIO_DETAIL_STRANDS_HPP

#include <astream/asio/detail/library.hpp>

#include <memory>
#include <typeinfo>

namespace astream::detail {

struct asio_strand_parts {
  /// What all copies of the strand, and its queued work, share. Null for another kind of executor.
  std::shared_ptr<const void> state;
  net::any_io_executor inner;
};

template <class Inner, class... Others>
asio_strand_parts strand_parts_over(const net::any_io_executor& erased) {
  // Boost 1.81's `target` does not check the type.
  if (erased.target_type() == typeid(net::strand<Inner>)) {
    const auto& strand = *erased.target<net::strand<Inner>>();
    return {strand.impl_, strand.get_inner_executor()};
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
