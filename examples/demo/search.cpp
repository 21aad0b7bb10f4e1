// Prints the first lines of a file that contain a word, through three async iterators:
//
//   chunks -> lines -> containing -> search
//
// When `search` breaks out of its loop, the whole chain is disposed, and the file has been closed,
// asynchronously, before the statement after the loop runs.
#include "async_file.hpp"

#include <astream/astream.hpp>

#include <exception>
#include <iostream>
#include <string>

constexpr std::size_t chunk_size = 512;
constexpr int matches_wanted = 3;

struct line {
  std::size_t number;
  std::string text;
};

[[async_iterator]] astream::enumerable<std::string> chunks(std::string path) {
  async_file file(path);
  co_await file.open();
  std::cout << "[opened " << path << "]\n";

  std::size_t bytes = 0;
  [[defer]] {
    std::cout << "[closing, after reading " << bytes << " bytes]\n";
    co_await file.close();
    std::cout << "[closed]\n";
  }

  for (;;) {
    std::string chunk = co_await file.read(chunk_size);
    if (chunk.empty()) co_return;
    bytes += chunk.size();
    co_yield std::move(chunk);
  }
}

[[async_iterator]] astream::enumerable<line> lines(astream::enumerable<std::string> source) {
  std::size_t number = 0;
  std::string text;
  for co_await (const std::string& chunk : source) {
    for (char c : chunk) {
      if (c != '\n') {
        text += c;
        continue;
      }
      if (!text.empty() && text.back() == '\r') text.pop_back();
      co_yield {++number, text};
      text.clear();
    }
  }
  if (!text.empty()) co_yield {++number, text};
}

[[async_iterator]] astream::enumerable<line> containing(astream::enumerable<line> source,
                                                        std::string word) {
  for co_await (auto& each : source)
    if (each.text.find(word) != std::string::npos) co_yield std::move(each);
}

[[async]] astream::task<> search(std::string path, std::string word) {
  int found = 0;
  for co_await (const line& match : containing(lines(chunks(path)), word)) {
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
