// One lowered text for each file of a tree, however many sources include it.
#ifndef ASTREAM_TOOL_LOWERINGS_H
#define ASTREAM_TOOL_LOWERINGS_H

#include "tool/Configuration.h"

namespace astream {

class Lowerings {
public:
  /// What one unit has made of a replaced stretch.
  struct Version {
    std::string With;
    std::vector<const Configuration *> Readers;
  };
  struct Entry {
    SourceFile File;                            // the replacements of every unit, together
    std::vector<std::vector<Version>> Versions; // of each replacement
    std::string FirstReader;
    bool Disputed = false;
  };

  /// Takes a file of a unit that succeeded. Units agree if each replaces the same stretches as the
  /// other, or else has switched that code off. Reports the first disagreement.
  void add(const SourceFile &File, const Configuration &Reader);
  /// Puts the versions of each stretch under #if. Reports those that no macro tells apart.
  void combine(const Options &Settings);
  /// By resolved path.
  const std::map<std::string, Entry> &all() const { return Entries; }

private:
  std::map<std::string, Entry> Entries;
};

} // namespace astream

#endif
