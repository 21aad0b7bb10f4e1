#include <astream/gtest.hpp>

CO_TEST(Alone, Awaits) { co_await astream::yield_now(); }
CO_TEST(Alone, Asserts) { CO_ASSERT_TRUE(true); }
