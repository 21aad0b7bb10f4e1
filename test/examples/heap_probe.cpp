// Preloaded into a server, to tell a test how much of its heap is in use. The resident size cannot
// show that, because malloc keeps freed pages. For each byte that arrives on the socket numbered
// HEAP_PROBE, it answers with a line.
#include <malloc.h>
#include <unistd.h>

#include <cstdio>
#include <cstdlib>
#include <thread>

namespace {

void answer(int socket) {
  for (char request = 0; read(socket, &request, 1) == 1;) {
    const struct mallinfo2 heap = mallinfo2();
    dprintf(socket, "%zu\n", heap.uordblks + heap.hblkhd);
  }
}

__attribute__((constructor)) void start_probe() {
  if (const char* socket = std::getenv("HEAP_PROBE"))
    std::thread(answer, std::atoi(socket)).detach();
}

} // namespace
