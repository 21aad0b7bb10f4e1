// A tokenizer over text that arrives in pieces, and a recursive-descent parser that pulls from it.
#include "trace.hpp"

#include <cctype>
#include <map>
#include <optional>
#include <vector>

struct token {
  enum class kind { number, name, symbol } type;
  std::string text;
};

[[async_iterator]] astream::enumerable<token> tokenize(std::vector<std::string> packets) {
  std::string word;
  auto finish_word = [&word] {
    const bool numeric = std::isdigit(static_cast<unsigned char>(word.front()));
    return token{numeric ? token::kind::number : token::kind::name, std::exchange(word, "")};
  };
  for (const auto& packet : packets) {
    for (unsigned char c : co_await t::later(packet)) {
      if (std::isalnum(c)) {
        word += static_cast<char>(c);
        continue;
      }
      if (!word.empty()) co_yield finish_word();
      switch (c) {
      case ' ': break;
      case '+':
      case '-':
      case '*':
      case '(':
      case ')': co_yield {token::kind::symbol, std::string(1, static_cast<char>(c))}; break;
      default: throw std::invalid_argument(std::string("stray ") + static_cast<char>(c));
      }
    }
  }
  if (!word.empty()) co_yield finish_word();
}

class parser {
public:
  explicit parser(astream::enumerable<token> tokens) : tokens_(tokens.get_async_enumerator()) {}

  [[async]] astream::task<long> parse() {
    ahead_ = co_await tokens_.next();
    const long value = co_await sum();
    if (ahead_) throw std::invalid_argument("unexpected " + ahead_->text);
    co_return value;
  }

private:
  [[async]] astream::task<bool> accept(std::string_view symbol) {
    if (!ahead_ || ahead_->text != symbol) co_return false;
    ahead_ = co_await tokens_.next();
    co_return true;
  }

  [[async]] astream::task<long> sum() {
    auto value = co_await product();
    while (true) {
      if (co_await accept("+"))
        value += co_await product();
      else if (co_await accept("-"))
        value -= co_await product();
      else
        co_return value;
    }
  }

  [[async]] astream::task<long> product() {
    auto value = co_await factor();
    while (co_await accept("*")) value = value * co_await factor();
    co_return value;
  }

  astream::task<long> factor();

  astream::enumerator<token> tokens_;
  std::optional<token> ahead_;
};

[[async]] astream::task<long> parser::factor() {
  static const std::map<std::string, long> constants{{"dozen", 12}, {"gross", 144}};
  if (co_await accept("-")) co_return -co_await factor();
  if (co_await accept("(")) {
    long inner = co_await sum();
    co_return co_await accept(")") ? inner : throw std::invalid_argument("missing )");
  }
  if (!ahead_) throw std::invalid_argument("unexpected end");
  auto [type, text] = *std::exchange(ahead_, co_await tokens_.next());
  if (type == token::kind::number) co_return std::stol(text);
  if (auto found = constants.find(text); found != constants.end()) co_return found->second;
  throw std::invalid_argument("unknown " + text);
}

int main() {
  const std::vector<std::vector<std::string>> inputs = {
      {"1", "2 + do", "zen * (3", " - -1)"}, {"(1 + 2"}, {"4 ? 2"}, {"gross 1"}, {"score"}, {}};
  for (const auto& packets : inputs) {
    try {
      t::say(t::run(parser(tokenize(packets)).parse()));
    } catch (const std::invalid_argument& error) {
      t::say("error: ", error.what());
    }
  }
}
