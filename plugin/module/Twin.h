// A copy of the compiler's process, and the line between the two.
#ifndef ASTREAM_MODULE_TWIN_H
#define ASTREAM_MODULE_TWIN_H

#include <optional>
#include <string>
#include <vector>

namespace astream {

class Twin {
public:
  using Message = std::vector<std::string>;

  /// False if this process may have other threads, whose locks a copy would wait for in vain.
  static bool isPossible();

  /// Forks. The copy prints nothing, and however it fails, it just ends. If there can be no copy,
  /// the original finds the line closed.
  Twin();
  /// The original waits for the copy to end.
  ~Twin();
  Twin(const Twin &) = delete;
  Twin &operator=(const Twin &) = delete;

  bool isCopy() const { return Process == 0; }
  void send(const Message &Parts) const;
  /// Gives nothing if the other has ended.
  std::optional<Message> receive() const;
  /// Ends the copy, which must never return to the compiler's own exit.
  [[noreturn]] static void quit();

private:
  bool read(void *To, size_t Size) const;

  int Process = -1;
  int Line = -1;
};

} // namespace astream

#endif
