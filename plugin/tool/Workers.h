// Runs each piece of work in a process of its own, so that a crash loses only that piece.
#ifndef ASTREAM_TOOL_WORKERS_H
#define ASTREAM_TOOL_WORKERS_H

#include "llvm/Support/Error.h"

#include <functional>
#include <sys/types.h>

namespace astream {

/// The processes are forked, so the program must have no other thread.
class Workers {
public:
  /// `Work` is called with each number below `Count`, at most `Limit` at once. All that it changes
  /// is lost, except what it returns.
  Workers(size_t Count, unsigned Limit, std::function<std::string(size_t)> Work);

  /// Waits for the next piece in order. Gives what it returned, or why it did not.
  llvm::Expected<std::string> next();

private:
  struct Piece {
    pid_t Process = -1;
    int Pipe = -1;
    bool Over = false;
    std::string Answer, Problem;
  };

  void startMore();
  std::error_code start(size_t Number);
  void receive();
  static void finish(Piece &Ended);

  const unsigned Limit;
  const std::function<std::string(size_t)> Work;
  std::vector<Piece> Pieces;
  std::vector<Piece *> Running;
  size_t Started = 0, Taken = 0;
};

} // namespace astream

#endif
