#include "tool/Workers.h"

#include "llvm/ADT/STLExtras.h"
#include "llvm/Support/Errno.h"
#include "llvm/Support/Signals.h"

#include <array>
#include <csignal>
#include <cstring>
#include <poll.h>
#include <sys/wait.h>
#include <unistd.h>

using namespace llvm;

namespace astream {

Workers::Workers(size_t Count, unsigned Limit, std::function<std::string(size_t)> Work)
    : Limit(Limit), Work(std::move(Work)), Pieces(Count) {
  std::signal(SIGCHLD, SIG_DFL); // if our parent ignored it, there would be no status to wait for
}

Expected<std::string> Workers::next() {
  Piece &Wanted = Pieces[Taken++];
  for (startMore(); !Wanted.Over; startMore())
    receive();
  if (!Wanted.Problem.empty())
    return createStringError(Wanted.Problem);
  return std::move(Wanted.Answer);
}

void Workers::startMore() {
  for (; Started < Pieces.size() && Running.size() < Limit; ++Started) {
    const std::error_code Refusal = start(Started);
    if (!Refusal)
      continue;
    if (!Running.empty()) // there may be room when one has ended
      return;
    Pieces[Started].Problem = "could not start (" + Refusal.message() + ")";
    Pieces[Started].Over = true;
  }
}

std::error_code Workers::start(size_t Number) {
  std::array<int, 2> Ends{};
  if (pipe(Ends.data()) != 0)
    return errnoAsErrorCode();
  const pid_t Process = fork();
  if (Process == 0) {
    sys::unregisterHandlers(); // stack traces would be mixed with one another
    close(Ends[0]);
    for (const Piece *Other : Running)
      close(Other->Pipe);
    raw_fd_ostream Pipe(Ends[1], /*shouldClose=*/false, /*unbuffered=*/true);
    Pipe << Work(Number);
    _exit(Pipe.has_error());
  }
  const std::error_code Refusal = Process < 0 ? errnoAsErrorCode() : std::error_code();
  close(Ends[1]);
  if (Refusal) {
    close(Ends[0]);
    return Refusal;
  }
  Pieces[Number].Process = Process;
  Pieces[Number].Pipe = Ends[0];
  Running.push_back(&Pieces[Number]);
  return {};
}

/// Waits until some process has written or ended.
void Workers::receive() {
  std::vector<pollfd> Pipes;
  Pipes.reserve(Running.size());
  for (const Piece *Each : Running)
    Pipes.push_back({Each->Pipe, POLLIN, 0});
  if (sys::RetryAfterSignal(-1, ::poll, Pipes.data(), Pipes.size(), -1) < 0)
    Pipes.front().revents = POLLIN; // reading waits as well

  std::array<char, 65536> Buffer;
  for (const auto &[Each, Pipe] : zip(Running, Pipes)) {
    if (Pipe.revents == 0)
      continue;
    const ssize_t Size = sys::RetryAfterSignal(-1, ::read, Pipe.fd, Buffer.data(), Buffer.size());
    if (Size > 0)
      Each->Answer.append(Buffer.data(), Size);
    else
      finish(*Each);
  }
  erase_if(Running, [](const Piece *Each) { return Each->Over; });
}

void Workers::finish(Piece &Ended) {
  close(Ended.Pipe);
  int Status = 0;
  if (sys::RetryAfterSignal(-1, ::waitpid, Ended.Process, &Status, 0) < 0)
    Ended.Problem = "was lost (" + sys::StrError() + ")";
  else if (WIFSIGNALED(Status))
    Ended.Problem = std::string("crashed (") + strsignal(WTERMSIG(Status)) + ")";
  else if (WEXITSTATUS(Status) != 0)
    Ended.Problem = "exited with status " + std::to_string(WEXITSTATUS(Status));
  Ended.Over = true;
}

} // namespace astream
