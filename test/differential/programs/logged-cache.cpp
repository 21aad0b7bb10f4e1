// A read-through LRU cache: a class template whose members log and check through macros.
#include "trace.hpp"

#include <algorithm>
#include <cassert>
#include <list>
#include <sstream>
#include <vector>

#define LOG(message)                                                                               \
  do {                                                                                             \
    std::ostringstream log_line;                                                                   \
    log_line << name_ << '.' << __func__ << ": " << message;                                       \
    t::say(log_line.str());                                                                        \
  } while (false)

#define REQUIRE(condition)                                                                         \
  if (!(condition)) throw std::logic_error("line " + std::to_string(__LINE__) + ": " #condition)

template <class Key, class Value, std::size_t Capacity = 2> class cache {
public:
  using entry = std::pair<Key, Value>;
  using loader = std::function<astream::task<Value>(Key)>;

  cache(std::string name, loader load) : name_(std::move(name)), load_(std::move(load)) {}

  [[async]] astream::task<Value> get(Key key) {
    typename std::list<entry>::iterator found = std::find_if(
        entries_.begin(), entries_.end(), [&](const entry& each) { return each.first == key; });
    if (found != entries_.end()) {
      LOG("hit " << key);
      entries_.splice(entries_.begin(), entries_, found);
    } else {
      LOG("miss " << key);
      entries_.emplace_front(key, co_await load_(key));
      if (entries_.size() > Capacity) {
        LOG("evict " << entries_.back().first);
        entries_.pop_back();
      }
    }
    assert(!entries_.empty() && entries_.size() <= Capacity);
    co_return entries_.front().second;
  }

  template <class Keys> [[async_iterator]] astream::enumerable<Value> get_all(const Keys& keys) {
    REQUIRE(!keys.empty());
    for (const auto& key : keys) co_yield co_await this->get(key);
    LOG("the first again is " << co_await get(keys.front()));
    if constexpr (std::is_arithmetic_v<Value>) {
      REQUIRE(co_await get(keys.back()) > 0);
    }
  }

private:
  std::string name_;
  loader load_;
  std::list<entry> entries_;
};

[[async]] astream::task<std::size_t> measure(std::string word) {
  co_return (co_await t::later(word)).size();
}

int main() {
  cache<std::string, std::size_t> lengths("lengths", measure);
  t::drain(lengths.get_all(std::vector<std::string>{"one", "three", "one", "four", ""}));

  char filler = '*';
  cache<int, std::string, 1> bars("bars", [filler] [[async]] (int n) -> astream::task<std::string> {
    co_return std::string(co_await t::later(n), filler);
  });
  t::drain(bars.get_all(std::list<int>{2, 2, 5}));
  t::drain(bars.get_all(std::list<int>{}));
}
