#include "module/Twin.h"

#include "llvm/Support/Errno.h"
#include "llvm/Support/ErrorHandling.h"

#include <array>
#include <csignal>
#include <fcntl.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#if __has_include(<sys/single_threaded.h>)
#include <sys/single_threaded.h>
#endif

using llvm::sys::RetryAfterSignal;

namespace astream {
namespace {

/// Clang's handlers would report a crash, and delete the original's output files.
void failSilently() {
  struct sigaction Quit = {}, Old = {};
  Quit.sa_handler = [](int) { Twin::quit(); };
  Quit.sa_flags = SA_ONSTACK;
  for (int Signal = 1; Signal < NSIG; ++Signal)
    if (sigaction(Signal, nullptr, &Old) == 0 && Old.sa_handler != SIG_DFL &&
        Old.sa_handler != SIG_IGN)
      sigaction(Signal, &Quit, nullptr);
  const auto OnError = [](void *, const char *, bool) { Twin::quit(); };
  llvm::remove_fatal_error_handler();
  llvm::install_fatal_error_handler(OnError);
  llvm::remove_bad_alloc_error_handler();
  llvm::install_bad_alloc_error_handler(OnError);

  const int Nowhere = open("/dev/null", O_WRONLY);
  if (dup2(Nowhere, STDOUT_FILENO) < 0 || dup2(Nowhere, STDERR_FILENO) < 0)
    Twin::quit();
}

} // namespace

bool Twin::isPossible() {
#if __has_include(<sys/single_threaded.h>)
  return __libc_single_threaded;
#else
  return false;
#endif
}

Twin::Twin() {
  std::array<int, 2> Ends{};
  if (socketpair(AF_UNIX, SOCK_STREAM, 0, Ends.data()) != 0)
    return;
  Process = fork();
  Line = Ends[isCopy()];
  close(Ends[!isCopy()]);
  if (isCopy())
    failSilently();
}

Twin::~Twin() {
  if (Line >= 0)
    close(Line);
  if (Process > 0)
    RetryAfterSignal(-1, ::waitpid, Process, nullptr, 0);
}

void Twin::quit() { _exit(0); }

void Twin::send(const Message &Parts) const {
  std::string Bytes;
  auto AddSize = [&](size_t Size) { Bytes.append(reinterpret_cast<char *>(&Size), sizeof Size); };
  AddSize(Parts.size());
  for (const std::string &Part : Parts) {
    AddSize(Part.size());
    Bytes += Part;
  }
  for (size_t Sent = 0; Sent < Bytes.size();) {
    const ssize_t Size =
        RetryAfterSignal(-1, ::send, Line, &Bytes[Sent], Bytes.size() - Sent, MSG_NOSIGNAL);
    if (Size < 0)
      return;
    Sent += Size;
  }
}

bool Twin::read(void *To, size_t Size) const {
  for (size_t Got = 0; Got < Size;) {
    const ssize_t More =
        RetryAfterSignal(-1, ::read, Line, static_cast<char *>(To) + Got, Size - Got);
    if (More <= 0)
      return false;
    Got += More;
  }
  return true;
}

std::optional<Twin::Message> Twin::receive() const {
  size_t Size = 0;
  if (!read(&Size, sizeof Size))
    return std::nullopt;
  Message Parts(Size);
  for (std::string &Part : Parts) {
    if (!read(&Size, sizeof Size))
      return std::nullopt;
    Part.resize(Size);
    if (!read(Part.data(), Size))
      return std::nullopt;
  }
  return Parts;
}

} // namespace astream
