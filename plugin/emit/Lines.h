// Lays generated code out in indented lines that a person can read.
#ifndef ASTREAM_EMIT_LINES_H
#define ASTREAM_EMIT_LINES_H

#include "support/Text.h"

namespace astream {

/// Soft breaks: marks that become a space, or a new line at the same depth or one further.
constexpr llvm::StringRef LevelBreak("\0=\1", 3), DeeperBreak("\0>\1", 3);

class Lines {
public:
  explicit Lines(unsigned Depth) : Depth(Depth) {}

  /// Every line that becomes code needs a `Mark`, or a breakpoint on a later line would stop there.
  /// Soft breaks become new lines if the whole is too long.
  void add(const Text &Mark, const Text &Line);
  /// Puts a label before the next line.
  void label(const Text &Mark, const std::string &Name);
  /// Goes on the last line if there is room.
  void append(const Text &Mark, const Text &Line);
  /// Lets nothing go on the last line.
  void endLine();
  /// `Head { Parts... }Tail` on one line, or on as few as it takes.
  void group(const Text &Mark, const Text &Head, llvm::ArrayRef<Text> Parts, const Text &Tail = "");
  /// Whole lines, as they are.
  void verbatim(const Text &More) {
    Out += More;
    endLine();
  }

  Text take() { return std::move(Out); }

  unsigned Depth;

private:
  bool fits(const Text &Line, size_t Column) const;

  Text Out, Label;
  size_t LastWidth = 0;
};

} // namespace astream

#endif
