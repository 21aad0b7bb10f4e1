// read_lines in a marked loop. `./dev compilers` takes this to Windows too.
// RUN: %run_both
#include <astream/lines.hpp>

#include <cstdio>
#include <fstream>

[[async]] astream::task<> show(astream::enumerable<std::string> lines) {
  try {
    for co_await (const std::string& line : lines)
      std::printf("[%s] %d\n", line.c_str(), int(line.size()));
  } catch (const std::system_error& error) {
    std::printf("%s\n", error.code().message().c_str());
  }
}

int main(int, char** argv) {
  const std::string path = argv[0] + std::string(".txt");
  std::ofstream(path, std::ios::binary) << "\xEF\xBB\xBFid\r\n\r\n\x1A\nlast";
  // CHECK: [id] 2
  // CHECK-NEXT: [] 0
  // CHECK-NEXT: ] 1
  // CHECK-NEXT: [last] 4
  astream::sync_wait(show(astream::read_lines(path)));
  // CHECK: [id] 2
  // CHECK: [last] 4
  if (std::ifstream file{path, std::ios::binary})
    astream::sync_wait(show(astream::read_lines(file)));
  std::remove(path.c_str());
  // CHECK-NEXT: No such file or directory
  astream::sync_wait(show(astream::read_lines(path)));
  // CHECK-NEXT: Is a directory
  astream::sync_wait(show(astream::read_lines(".")));
}
