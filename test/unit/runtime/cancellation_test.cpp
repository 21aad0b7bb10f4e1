#include <astream/cancellation.hpp>

#include "scheduling_fakes.hpp"

#include <gtest/gtest.h>

#include <memory>
#include <string>
#include <thread>

using astream::cancellation_registration;
using astream::cancellation_source;
using astream::cancellation_token;
using astream::detail::link_tokens;

static_assert(sizeof(cancellation_token) == sizeof(void*));

TEST(Cancellation, AnEmptyTokenIsNeverCancelled) {
  const cancellation_token token;
  EXPECT_FALSE(token.can_be_cancelled());
  EXPECT_NO_THROW(token.throw_if_cancellation_requested());
  EXPECT_EQ(token, cancellation_token());
  const cancellation_registration registration(token, [] { ADD_FAILURE(); });
}

TEST(Cancellation, ATokenOutlivesItsSource) {
  cancellation_token token;
  {
    const cancellation_source source;
    token = source.token();
    EXPECT_EQ(token, source.token());
    EXPECT_NE(token, cancellation_source().token());
    EXPECT_FALSE(token.is_cancellation_requested());
    source.cancel();
  }
  EXPECT_THROW(token.throw_if_cancellation_requested(), astream::operation_cancelled);
}

TEST(Cancellation, CallbacksRunOnceNewestFirstAndLateOnesAtOnce) {
  const cancellation_source source;
  std::string order;
  const cancellation_registration a(source.token(), [&] { order += 'a'; });
  cancellation_registration dropped(source.token(), [&] { order += 'x'; });
  const cancellation_registration b(source.token(), [&] { order += 'b'; });
  dropped = {};
  source.cancel();
  source.cancel();
  const cancellation_registration late(source.token(), [&] { order += 'c'; });
  EXPECT_EQ(order, "bac");
}

TEST(Cancellation, ACallbackMayDestroyItsRegistrationAndTheSource) {
  auto source = std::make_unique<cancellation_source>();
  cancellation_registration registration;
  int seen = 0;
  registration = {source->token(), [&, value = std::make_unique<int>(3)] {
                    registration = {};
                    source.reset();
                    seen = *value;
                  }};
  source->cancel();
  EXPECT_EQ(seen, 3);
}

TEST(Cancellation, AThrowingCallbackDoesNotStopTheRest) {
  const cancellation_source source;
  bool ran = false;
  const cancellation_registration last(source.token(), [&] { ran = true; });
  const cancellation_registration second(source.token(), [] { throw 2.0; });
  const cancellation_registration first(source.token(), [] { throw 1; });
  EXPECT_THROW(source.cancel(), int);
  EXPECT_TRUE(ran);
}

TEST(Cancellation, NoCallbackRunsPastItsRegistration) {
  for (int round = 0; round < 1000; ++round) {
    const cancellation_source source;
    std::atomic<bool> entered{false};
    bool left = false;
    cancellation_registration registration(source.token(), [&] {
      entered = true;
      std::this_thread::yield();
      left = true;
    });
    std::thread canceller([&] { source.cancel(); });
    while (round % 2 == 0 && !entered) std::this_thread::yield();
    registration = {};
    EXPECT_EQ(left, entered);
    canceller.join();
  }
}

TEST(LinkedToken, IsMadeOnlyForTwoDifferentSources) {
  const cancellation_token token = cancellation_source().token();
  fakes::counted_memory memory;
  EXPECT_EQ(link_tokens(token, {}), token);
  EXPECT_EQ(link_tokens({}, token), token);
  EXPECT_EQ(link_tokens(token, token), token);
  EXPECT_FALSE(link_tokens({}, {}).can_be_cancelled());
  EXPECT_EQ(memory.total, 0);
}

TEST(LinkedToken, IsCancelledByEitherSourceEarlyOrLate) {
  for (int which = 0; which < 2; ++which) {
    const cancellation_source sources[2];
    const cancellation_token before = link_tokens(sources[0].token(), sources[1].token());
    sources[which].cancel();
    EXPECT_TRUE(before.is_cancellation_requested());
    EXPECT_TRUE(link_tokens(sources[0].token(), sources[1].token()).is_cancellation_requested());
    EXPECT_FALSE(sources[1 - which].is_cancellation_requested());
  }
}

TEST(LinkedToken, UnlinkReleasesTheSourcesThoughACopySurvives) {
  fakes::counted_memory memory;
  const cancellation_source source;
  cancellation_token linked = link_tokens(source.token(), cancellation_source().token());
  const cancellation_token copy = linked;
  EXPECT_EQ(memory.live, 3);
  astream::detail::unlink(linked);
  EXPECT_EQ(memory.live, 2);
  source.cancel();
  EXPECT_FALSE(copy.is_cancellation_requested());
}

TEST(LinkedToken, AnInnerRunCannotReleaseAnOuterLink) {
  const cancellation_source source;
  const cancellation_token outer = link_tokens(source.token(), cancellation_source().token());
  cancellation_token inner = link_tokens(outer, {});
  astream::detail::unlink(inner);
  source.cancel();
  EXPECT_TRUE(outer.is_cancellation_requested());
}

TEST(LinkedToken, MayDieWhileItsSourceCancels) {
  fakes::counted_memory memory;
  for (int round = 0; round < 1000; ++round) {
    const cancellation_source source;
    cancellation_token linked = link_tokens(source.token(), cancellation_source().token());
    std::atomic<bool> started{false};
    std::thread canceller([&] {
      started = true;
      source.cancel();
    });
    while (!started) std::this_thread::yield();
    if (round % 2 == 0) astream::detail::unlink(linked);
    linked = {};
    canceller.join();
  }
  EXPECT_EQ(memory.live, 0);
}
