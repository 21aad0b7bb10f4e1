#ifndef ASTREAM_TEST_COUNTED_HPP
#define ASTREAM_TEST_COUNTED_HPP

#include "trace.hpp"

#include <optional>

#define JOIN_EXPANDED(a, b) a##b
#define JOIN(a, b) JOIN_EXPANDED(a, b)
#define ASSIGN_THROUGH(status, declaration, e)                                                     \
  auto status = (e);                                                                               \
  if (!status) co_return -1;                                                                       \
  declaration = *status
#define ASSIGN_OR_RETURN(declaration, e) ASSIGN_THROUGH(JOIN(status_, __COUNTER__), declaration, e)

[[async]] inline astream::task<int> from_header(int n) {
  ASSIGN_OR_RETURN(int first, co_await t::later(std::optional(n)));
  ASSIGN_OR_RETURN(int second, co_await t::later(std::optional(n + 1)));
  co_return first + second;
}

#endif
