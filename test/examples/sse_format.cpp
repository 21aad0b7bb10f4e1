// Formats the event whose id, type and data come on standard input, with a tab after the first two.
#include "sse/protocol.hpp"

#include <iostream>
#include <iterator>

int main() try {
  sse::event message;
  std::getline(std::cin, message.id, '\t');
  std::getline(std::cin, message.type, '\t');
  message.data.assign(std::istreambuf_iterator<char>(std::cin), {});
  std::cout << sse::format(message);
} catch (const std::invalid_argument& error) {
  std::cerr << error.what();
  return 1;
}
