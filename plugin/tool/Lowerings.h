// One lowered text for each file of a tree, however many sources include it.
#ifndef ASTREAM_TOOL_LOWERINGS_H
#define ASTREAM_TOOL_LOWERINGS_H

#include "frontend/LoweredUnit.h"

#include <map>

namespace astream {

class Lowerings {
public:
  struct Entry {
    SourceFile File;                  // the replacements of every unit, together
    std::vector<std::string> Readers; // the main file of the first unit to make each replacement
    std::string FirstReader;
    bool Disputed = false;
  };

  /// Takes a file of a unit that succeeded. Units agree if each has the other's replacements, or
  /// else has switched that code off. Reports the first disagreement.
  void add(const SourceFile &File, const std::string &Reader);
  /// By resolved path.
  const std::map<std::string, Entry> &all() const { return Entries; }

private:
  std::map<std::string, Entry> Entries;
};

} // namespace astream

#endif
