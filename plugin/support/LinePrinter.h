// Turns generated text into source: its marks into #line, with the user's directives put back.
#ifndef ASTREAM_SUPPORT_LINEPRINTER_H
#define ASTREAM_SUPPORT_LINEPRINTER_H

#include "support/Edits.h"

namespace astream {

struct PrintedRegion {
  std::string Source;
  std::vector<std::pair<unsigned, unsigned>> Origins; // where each mark came to be, and its offset
};

/// The result ends on the line on which the region ended. `Closing` is whole lines to end it with.
///
/// A conditional group stays as it is if the lowering did not touch its active text. Otherwise only
/// its conditions stay, to fail a build that would choose another branch.
PrintedRegion printRegion(const Edits::Region &Region, const FileDirectives &Directives,
                          const clang::SourceManager &SM, bool LineDirectives,
                          llvm::StringRef Closing);

} // namespace astream

#endif
