// Connecting without blocking. PQconnectPoll ignores connect_timeout, so it is enforced here.
#ifndef EXAMPLES_POSTGRES_CONNECT_HPP
#define EXAMPLES_POSTGRES_CONNECT_HPP

#include "libpq.hpp"

#include <astream/asio.hpp>
#include <astream/astream.hpp>

#include <boost/asio/deferred.hpp>
#include <boost/asio/experimental/parallel_group.hpp>
#include <boost/asio/steady_timer.hpp>

#include <algorithm>
#include <array>
#include <chrono>
#include <map>
#include <new>
#include <sstream>
#include <string>
#include <vector>

namespace pg {

using settings = std::map<std::string, std::string>;

/// What is in force, whether from the connection string, the environment or a service file.
inline settings settings_of(const connection& link) {
  const std::unique_ptr<PQconninfoOption, deleter> options(PQconninfo(link.get()));
  if (!options) throw std::bad_alloc();
  settings found;
  for (const PQconninfoOption* each = options.get(); each->keyword; ++each)
    if (each->val) found[each->keyword] = each->val;
  return found;
}

inline connection start_connecting(const settings& wanted) {
  std::vector<const char*> keywords, values;
  for (const auto& [keyword, value] : wanted) {
    keywords.push_back(keyword.c_str());
    values.push_back(value.c_str());
  }
  keywords.push_back(nullptr);
  values.push_back(nullptr);
  return connection(PQconnectStartParams(keywords.data(), values.data(), /*expand_dbname=*/0));
}

/// Zero or less means no limit. As in libpq before version 17, the least limit is two seconds.
inline std::chrono::seconds connect_timeout(const settings& given) {
  const auto found = given.find("connect_timeout");
  if (found == given.end()) return {};
  std::istringstream text(found->second);
  int seconds = 0;
  if (char extra = 0; !(text >> seconds) || text >> extra)
    fail("connect_timeout must be an integer, not \"" + found->second + '"');
  return std::chrono::seconds(seconds == 1 && PQlibVersion() < 170000 ? 2 : seconds);
}

/// The host, hostaddr and port that libpq is trying now.
using server = std::array<std::string, 3>;
inline server server_of(const connection& link) {
  return {PQhost(link.get()), PQhostaddr(link.get()), PQport(link.get())};
}

inline std::vector<std::string> split_list(const std::string& list) {
  std::vector<std::string> entries(1);
  for (char c : list) {
    if (c == ',')
      entries.emplace_back();
    else
      entries.back() += c;
  }
  return entries;
}

/// Takes a server out of the three lists that name them. Returns false if it was the only one.
inline bool remove_server(settings& given, const server& unwanted) {
  const std::array<const char*, 3> keywords = {"host", "hostaddr", "port"};
  std::array<std::vector<std::string>, 3> lists;
  for (std::size_t k = 0; k < 3; ++k) lists[k] = split_list(given[keywords[k]]);
  const std::size_t count = std::max(lists[0].size(), lists[1].size());

  server kept;
  std::size_t removed = 0;
  for (std::size_t i = 0; i < count; ++i) {
    server entry; // an empty part stands for libpq's default, and one port serves every host
    bool matches = true;
    for (std::size_t k = 0; k < 3; ++k) {
      entry[k] = lists[k][std::min(i, lists[k].size() - 1)];
      matches = matches && (entry[k].empty() || entry[k] == unwanted[k]);
    }
    removed += matches;
    for (std::size_t k = 0; k < 3 && !matches; ++k) kept[k] += ',' + entry[k];
  }
  if (removed == 0 || removed == count) return false;
  for (std::size_t k = 0; k < 3; ++k) given[keywords[k]] = kept[k].substr(1);
  return true;
}

/// Polls until `link` is open. Gives false if one server takes longer than connect_timeout.
[[async]] inline astream::task<bool> finish_connecting(asio::any_io_executor executor,
                                                       const connection& link) {
  if (PQstatus(link.get()) == CONNECTION_BAD) fail(link);
  const std::chrono::seconds limit = connect_timeout(settings_of(link));
  asio::steady_timer timer(executor, asio::steady_timer::time_point::max());
  server timed;
  for (auto need = PGRES_POLLING_WRITING; need != PGRES_POLLING_OK;
       need = PQconnectPoll(link.get())) {
    if (need == PGRES_POLLING_FAILED) fail(link);
    if (limit.count() > 0 && server_of(link) != std::exchange(timed, server_of(link)))
      timer.expires_after(limit);

    borrowed_socket socket(executor, link);
    const auto direction =
        need == PGRES_POLLING_READING ? borrowed_socket::wait_read : borrowed_socket::wait_write;
    auto [order, socket_error, timer_error] =
        co_await asio::experimental::make_parallel_group(
            socket.async_wait(direction, asio::deferred), timer.async_wait(asio::deferred))
            .async_wait(asio::experimental::wait_for_one(), astream::use_await);
    if (!timer_error) co_return false;
    if (socket_error) fail(socket_error.message());
  }
  co_return true;
}

/// A host that does not answer in time is passed over for the next one, with all its addresses.
/// libpq blocks while it looks up a host name; `hostaddr=` avoids that.
[[async]] inline astream::task<connection> connect(asio::any_io_executor executor,
                                                   std::string conninfo) {
  connection link(PQconnectStart(conninfo.c_str()));
  while (!co_await finish_connecting(executor, link)) {
    settings rest = settings_of(link);
    const server silent = server_of(link);
    if (!remove_server(rest, silent))
      fail("connection to server at \"" + silent[0] + "\", port " + silent[2] +
           " failed: timeout expired");
    link = start_connecting(rest);
  }
  if (PQsetnonblocking(link.get(), 1) != 0) fail(link);
  co_return std::move(link);
}

} // namespace pg

#endif
