// A client that follows continuation tokens, and logs in again when its credentials expire.
#include "trace.hpp"

#include <map>
#include <memory>
#include <optional>
#include <vector>

namespace directory {

struct page {
  int status = 200;
  std::vector<std::string> users;
  std::optional<std::size_t> next;
};

struct transport {
  virtual ~transport() = default;
  virtual astream::task<page> get(const std::string& path,
                                  const std::map<std::string, std::size_t>& query) = 0;
};

class fake_server final : public transport {
public:
  [[async]] astream::task<page> get(const std::string& path,
                                    const std::map<std::string, std::size_t>& query) override {
    co_await t::pause();
    t::say("GET ", path, " with ", query.size(), " parameters");
    if (path == "/login") co_return {};
    if (++requests_ % 3 == 0) co_return page{401, {}, std::nullopt};
    page result;
    auto at = query.at("from");
    for (; at < users_.size() && result.users.size() < query.at("limit"); ++at)
      result.users.push_back(users_[at]);
    if (at < users_.size()) result.next = at;
    co_return result;
  }

private:
  std::vector<std::string> users_{"ada", "brian", "chris", "dennis", "edsger", "fran", "grace"};
  int requests_ = 0;
};

class client {
public:
  explicit client(std::shared_ptr<transport> link) : link_(std::move(link)) {}
  astream::enumerable<std::string> users(std::size_t page_size = 2) const;

private:
  std::shared_ptr<transport> link_;
};

[[async_iterator]] astream::enumerable<std::string> client::users(std::size_t page_size) const {
  using namespace std::string_literals;
  const t::noisy connection("connection");
  std::map<std::string, std::size_t> query{{"from", 0}, {"limit", page_size}};
  for (;;) {
    auto [status, names, next] = co_await link_->get("/users", query);
    if (status == 401) {
      if ((co_await link_->get("/login"s, {})).status != 200) throw std::runtime_error("denied");
      continue;
    }
    for (auto&& name : names) co_yield std::move(name);
    if (!next) break;
    query["from"] = *next;
  }
}

} // namespace directory

int main() {
  directory::client client(std::make_shared<directory::fake_server>());
  t::drain(client.users());
  t::drain(client.users(3), 4);
  t::abandon_at(client.users(), 2);
}
