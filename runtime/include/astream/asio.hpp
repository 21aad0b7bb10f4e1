// Asio, standalone or Boost's, as the I/O engine of marked functions. Nothing else needs it.
//
//   [[async]] astream::task<> greet(tcp::socket socket) {
//     co_await async_write(socket, buffer("hello\n", 6), astream::use_await);
//   }
//   astream::spawn(io.get_executor(), greet(std::move(socket)), detached);
#ifndef ASTREAM_ASIO_HPP
#define ASTREAM_ASIO_HPP

#include <astream/asio/awaitable.hpp>
#include <astream/asio/executor.hpp>
#include <astream/asio/spawn.hpp>
#include <astream/asio/use_await.hpp>

#endif
