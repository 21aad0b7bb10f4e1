// Concurrent transfers under an asynchronous lock, with a scope guard that rolls back.
#include "trace.hpp"

#include <map>
#include <memory>
#include <tuple>
#include <vector>

class async_mutex {
  struct unlock {
    void operator()(async_mutex* mutex) const { mutex->held_ = false; }
  };

public:
  using guard = std::unique_ptr<async_mutex, unlock>;

  [[async]] astream::task<guard> lock() {
    while (std::exchange(held_, true)) co_await t::pause();
    co_return guard(this);
  }

private:
  bool held_ = false;
};

template <class Action> class scope_guard {
public:
  explicit scope_guard(Action action) : action_(std::move(action)) {}
  scope_guard(const scope_guard&) = delete;
  ~scope_guard() { action_(); }

private:
  Action action_;
};

class bank {
public:
  [[async]] astream::task<std::tuple<bool, std::string>> transfer(std::string from, std::string to,
                                                                  int amount) {
    [[maybe_unused]] const auto held = co_await mutex_.lock();
    bool committed = false;
    scope_guard rollback([&, before = balances_] {
      if (committed) return;
      t::say("rolling back ", from, " to ", to);
      balances_ = before;
    });
    if ((balances_[from] -= amount + co_await fee(amount)) < 0) co_return {false, "no funds"};
    if (!balances_.count(to)) co_await t::fail("no such account");
    balances_[to] += co_await t::later(amount);
    committed = true;
    co_return std::make_tuple(true, from + " paid " + to);
  }

  [[async_iterator]] astream::enumerable<std::string> statement() {
    auto held = co_await mutex_.lock();
    const auto snapshot = balances_;
    held.reset();
    for (const auto& [owner, balance] : snapshot) co_yield owner + ": " + std::to_string(balance);
  }

private:
  [[async]] static astream::task<int> fee(int amount) {
    co_return amount > 50 ? co_await t::later(amount / 10) : 0;
  }

  async_mutex mutex_;
  std::map<std::string, int> balances_{{"ann", 100}, {"bob", 20}};
};

int main() {
  bank branch;
  auto pay = [&branch] [[async]] (const char* from, const char* to, int amount) -> astream::task<> {
    bool accepted = false;
    std::string outcome;
    try {
      std::tie(accepted, outcome) = co_await branch.transfer(from, to, amount);
    } catch (const std::exception& error) {
      outcome = error.what();
    }
    t::say(accepted ? "ok: " : "refused: ", outcome);
  };
  auto first = astream::start(pay("ann", "bob", 60));
  auto second = astream::start(pay("bob", "ann", 500));
  auto third = astream::start(pay("bob", "eve", 5));
  t::wait(first);
  t::wait(second);
  t::wait(third);
  t::drain(branch.statement());
}
