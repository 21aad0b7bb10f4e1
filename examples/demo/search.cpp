// Prints the first lines of a file that contain a word, through two async iterators:
//
//   read_lines -> numbered -> containing -> search
//
// When `search` breaks out of its loop, the whole chain is disposed, and the file has been closed,
// asynchronously, before the statement after the loop runs.
#include <astream/lines.hpp>

#include <exception>
#include <iostream>
#include <string>

constexpr int matches_wanted = 3;

struct line {
  std::size_t number;
  std::string text;
};

[[async_iterator]] astream::enumerable<line> numbered(std::string path) {
  std::size_t number = 0;
  std::cout << "[reading " << path << "]\n";
  [[defer]] { std::cout << "[closed, after line " << number << "]\n"; }
  for co_await (std::string text : astream::read_lines(path)) co_yield {++number, std::move(text)};
}

[[async_iterator]] astream::enumerable<line> containing(astream::enumerable<line> source,
                                                        std::string word) {
  for co_await (auto& each : source)
    if (each.text.find(word) != std::string::npos) co_yield std::move(each);
}

[[async]] astream::task<> search(std::string path, std::string word) {
  int found = 0;
  for co_await (const line& match : containing(numbered(path), word)) {
    std::cout << match.number << ": " << match.text << '\n';
    if (++found == matches_wanted) break;
  }
  std::cout << found << (found == 1 ? " line" : " lines") << " with \"" << word << "\""
            << (found == matches_wanted ? "; stopped there\n" : "\n");
}

int main(int argc, char** argv) {
  if (argc != 3) {
    std::cerr << "usage: search FILE WORD\n";
    return 2;
  }
  try {
    astream::sync_wait(search(argv[1], argv[2]));
  } catch (const std::exception& error) {
    std::cerr << "search: " << error.what() << '\n';
    return 1;
  }
}
