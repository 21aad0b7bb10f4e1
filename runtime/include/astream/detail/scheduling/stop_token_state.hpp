// A cancellation state that follows a std::stop_token. Defines ASTREAM_HAS_STOP_TOKEN.
#ifndef ASTREAM_DETAIL_SCHEDULING_STOP_TOKEN_STATE_HPP
#define ASTREAM_DETAIL_SCHEDULING_STOP_TOKEN_STATE_HPP

#include <astream/detail/scheduling/cancellation_state.hpp>

#if ASTREAM_HAS_CXX20
#include <version>
#endif

#if ASTREAM_HAS_CXX20 && defined(__GLIBCXX__) && __has_include(<stop_token>)
// libstdc++'s <stop_token> is slow to compile, and whoever has a token has included it. So the two
// names are only declared, the way that library declares them.
// clang-format off
namespace std _GLIBCXX_VISIBILITY(default) {
_GLIBCXX_BEGIN_NAMESPACE_VERSION
class stop_token;
template <class> class stop_callback;
_GLIBCXX_END_NAMESPACE_VERSION
} // namespace std
// clang-format on
#define ASTREAM_HAS_STOP_TOKEN 1
#elif ASTREAM_HAS_CXX20 && defined(__cpp_lib_jthread)
#include <stop_token>
#define ASTREAM_HAS_STOP_TOKEN 1
#else
#define ASTREAM_HAS_STOP_TOKEN 0
#endif

#if ASTREAM_HAS_STOP_TOKEN
namespace astream::detail {

/// A template only so that std::stop_callback need not be complete before a token is converted.
template <class StopToken> class stop_token_state final : public cancellation_state {
public:
  explicit stop_token_state(const StopToken& token) noexcept : callback_(token, relay{this}) {}

private:
  struct relay {
    stop_token_state* state;
    void operator()() const { state->cancel_unless_dying(); }
  };

  void destroy() noexcept override { detail::dispose_of(this); }

  std::stop_callback<relay> callback_;
};

} // namespace astream::detail
#endif

#endif
