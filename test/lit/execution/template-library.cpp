// Ordinary generic code over the standard library, whose overloads a probe must find its way among.
// RUN: %like_native
#include "trace.hpp"

#include <algorithm>
#include <array>
#include <complex>
#include <deque>
#include <filesystem>
#include <map>
#include <memory>
#include <optional>
#include <sstream>
#include <tuple>
#include <variant>
#include <vector>

using astream::enumerable;
using astream::task;
using std::string;
using t::later;
using t::say;

template <class Map, class Key> [[async]] task<> maps(Map& map, const Key& key) {
  map.emplace(key, co_await later(1));
  map.try_emplace(key + "a", co_await later(2));
  map.insert({key, co_await later(3)});
  map.insert({"literal", co_await later(4)});
  map.insert(std::make_pair(key, co_await later(5)));
  map.insert_or_assign(key, co_await later(6));
  map.emplace_hint(map.end(), key, co_await later(7));
  map[key] += co_await later(8);
  map[co_await later(key)] = map.size();
  map.at(key) = std::max(map.at(key), co_await later(9));
  say(map.size(), map[key]);
}

template <class List, class T> [[async]] task<> lists(List& list, T& item, std::size_t& count) {
  list.push_back(co_await later(item));
  list.insert(list.begin(), co_await later(item));
  list.insert(list.end(), count, co_await later(item));
  list.emplace(list.begin(), co_await later(item));
  list.resize(count, co_await later(item));
  list.assign({item, co_await later(item)});
  List copies(count, co_await later(item));
  List both{item, co_await later(item)};
  std::fill(list.begin(), list.end(), co_await later(item));
  say(std::count(list.begin(), list.end(), co_await later(item)), copies.size(), both.size());
  say(std::count_if(list.begin(), list.end(),
                    [wanted = co_await later(item)](auto& each) { return each == wanted; }));
  say(item == co_await later(item), item < co_await later(item), list != co_await later(both));
}

template <class String, class Stream> [[async]] task<> strings(String& text, Stream& out, int& n) {
  out << text << n << co_await later(text) << ' ' << n << co_await later(1.5) << std::endl;
  text = text + co_await later("+") + text;
  text.append(text, 0, co_await later(1)).insert(n, co_await later(text));
  text.replace(0, n, co_await later("r"));
  say(text.substr(n, co_await later(2)), text.find(text, co_await later(0)),
      "a" + co_await later(text));
  say(text.compare(n, 1, co_await later(text)) != 0, String(n, co_await later('c')));
  say((std::filesystem::path(text) / co_await later(text)).string(), out.str());
  char buffer[16];
  std::snprintf(buffer, sizeof buffer, "%d %d", n, co_await later(int(text.size())));
  say(buffer);
}

template <class T> struct node {
  node(T v, std::shared_ptr<node> n) : value(std::move(v)), next(std::move(n)) {}
  T value;
  std::shared_ptr<node> next;
};

template <class T> [[async]] task<> wrappers(T& value, std::shared_ptr<node<T>>& head) {
  head = std::make_shared<node<T>>(value, co_await later(head));
  head->next = std::make_shared<node<T>>(head->value, co_await later(nullptr));
  const auto tuple = std::make_tuple(value, co_await later(1), value);
  const auto tied = std::tuple<T&, int>(value, co_await later(2));
  std::optional<T> maybe = value;
  std::variant<std::monostate, T> either;
  std::array<std::optional<T>, 2> options{maybe, co_await later(value)};
  std::vector<std::pair<T, int>> pairs{{value, 1}, {value, co_await later(2)}};
  *(co_await later(&either)) = value;
  *(co_await later(&maybe)) = std::move(maybe.value());
  say(std::get<0>(tuple) == std::get<0>(tied), options[0] == co_await later(value), pairs.size());
  say(std::exchange(value, co_await later(value)), std::min<T>({value, co_await later(value)}));
  std::invoke([](const auto& a, auto b) { say(a, b); }, value, co_await later(3));
}

template <class T, class Op> struct accumulator {
  [[async]] task<T> add(T more) {
    total = op(total, co_await later(more));
    total = total * co_await later(T(2)) + more;
    co_return std::complex<T>(total, co_await later(T())).real();
  }
  [[async_iterator]] enumerable<std::pair<T, string>> labelled(const char* label) {
    co_yield {total, co_await later(label)};
    co_yield {co_await add(1), label};
  }
  T total;
  Op op;
};

int main() {
  std::map<string, int> ordered;
  t::run(maps(ordered, string("key")));
  std::size_t count = 2;
  int n = 1;
  string text = "text";
  std::vector<int> numbers;
  std::deque<string> words;
  t::run(lists(numbers, n, count));
  t::run(lists(words, text, count));
  std::ostringstream out;
  t::run(strings(text, out, n));
  std::shared_ptr<node<string>> head;
  t::run(wrappers(text, head));
  accumulator<double, std::plus<>> sum{1, {}};
  say(t::run(sum.add(2)));
  accumulator<double, std::multiplies<double>> product{1, {}};
  auto items = product.labelled("label").get_async_enumerator();
  while (t::wait(items.move_next_async())) say(items.current().first, items.current().second);
}
