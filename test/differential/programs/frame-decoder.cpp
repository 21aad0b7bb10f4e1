// Decodes length-prefixed binary frames into messages, and finds its place again after noise.
#include "trace.hpp"

#include <array>
#include <cstdint>
#include <numeric>
#include <variant>
#include <vector>

struct heartbeat {};
struct reading {
  std::uint16_t sensor, value;
};
using message = std::variant<heartbeat, reading, std::string>;

template <class... Cases> struct overloaded : Cases... {
  using Cases::operator()...;
};
template <class... Cases> overloaded(Cases...) -> overloaded<Cases...>;

class port {
public:
  port(std::initializer_list<std::uint8_t> bytes) : bytes_(bytes) {}
  bool is_open() const { return !bytes_.empty(); }

  template <class Integer = std::uint8_t> [[async]] astream::inline_task<Integer> read() {
    static_assert(std::is_unsigned_v<Integer>);
    std::array<std::uint8_t, sizeof(Integer)> raw{};
    for (auto& byte : raw) {
      if (!is_open()) throw std::runtime_error("cut short");
      byte = co_await t::later(bytes_.front());
      bytes_.pop_front();
    }
    co_return std::accumulate(raw.begin(), raw.end(), Integer{}, [](Integer high, auto low) {
      return static_cast<Integer>(high << 8 | low);
    });
  }

private:
  std::deque<std::uint8_t> bytes_;
};

[[async_iterator]] static astream::enumerator<message> decode(port& line) {
  static constexpr std::uint8_t start_mark = 0x7e;
  unsigned skipped = 0;
resynchronize:
  while (line.is_open() && co_await line.read() != start_mark) ++skipped;
  if (!line.is_open()) goto done;
  switch (const auto type = co_await line.read(); type) {
  case 0: co_yield heartbeat{}; break;
  case 1:
    co_yield reading{co_await line.read<std::uint16_t>(), co_await line.read<std::uint16_t>()};
    break;
  case 2: {
    std::string text(co_await line.read(), '\0');
    for (std::size_t i = 0; i < text.size(); ++i) text[i] = static_cast<char>(co_await line.read());
    co_yield std::move(text);
    break;
  }
  default: t::say("unknown type ", int{type});
  }
  goto resynchronize;
done:
  t::say("skipped ", skipped, " bytes");
}

[[async_iterator]] astream::enumerable<std::string> describe(port line) {
  for (auto messages = decode(line); auto next = co_await messages.next();) {
    co_yield std::visit(
        overloaded{[](heartbeat) { return std::string("alive"); },
                   [](reading r) { return t::text(r.sensor) + " reads " + t::text(r.value); },
                   [](const std::string& text) { return '"' + text + '"'; }},
        *next);
  }
}

int main() {
  t::drain(describe({9, 9, 0x7e, 0, 0x7e, 1, 0, 7, 1, 4, 0x7e, 8, 3, 0x7e, 2, 2, 'h', 'i'}));
  t::drain(describe({0x7e, 0, 0x7e, 1, 0}));
}
