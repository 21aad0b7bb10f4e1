// What goes into a lowering and what comes out, as plain data.
#ifndef ASTREAM_FRONTEND_LOWEREDUNIT_H
#define ASTREAM_FRONTEND_LOWEREDUNIT_H

#include "plan/Summary.h"

#include <functional>

namespace clang {
class Preprocessor;
} // namespace clang

namespace astream {

struct Options {
  bool RuntimeAsync = false;
  bool Portable = false; // a compiler other than Clang may get the output
  bool LineDirectives = true;
  bool OnlyMistakes = false; // say nothing unless the unit is `Explained`
  bool Transitions = false;  // for the summaries
  std::function<void(clang::Preprocessor &)> Observe = nullptr; // called before any token is read
};

struct Replacement {
  unsigned Begin, End; // bytes
  std::string With;
  /// Ascending offsets in `With`, each with the offset in the file that it stands for.
  std::vector<std::pair<unsigned, unsigned>> Origins = {};
};

/// They must not overlap.
std::string applyReplacements(llvm::StringRef Original, std::vector<Replacement> Replacements);

struct SourceFile {
  struct Include {
    unsigned Begin, End; // from the # to the end of the name
    unsigned File;       // in LoweredUnit::Files
    bool Entered;        // false if an earlier inclusion made this one do nothing
    bool Beside;         // found in the includer's own folder
  };
  /// A __has_include or __has_include_next that is written out, with its operand.
  struct Probe {
    unsigned Begin, End;
    bool Found;
  };

  std::string Path; // as __FILE__ gives it
  std::string RealPath;
  bool System = false;
  std::string Original;
  std::vector<Replacement> Replacements; // none, if the file has no mark
  std::vector<Include> Includes;
  std::vector<Probe> Probes;
  std::vector<std::pair<unsigned, unsigned>> Inactive; // the bytes that conditions left out

  bool changed() const { return !Replacements.empty(); }
  std::string lowered() const { return applyReplacements(Original, Replacements); }
};

struct LoweredUnit {
  bool Failed = false;
  bool Explained = false;        // its first error is ours, and says more than a compiler would
  std::vector<SourceFile> Files; // the main file comes first
  std::vector<MachineSummary> Machines;
};

} // namespace astream

#endif
