// Clang's source-based coverage ignores #line, so its records describe the lowered text. This moves
// them to the user's text. See llvm.org/docs/CoverageMappingFormat.html.
#ifndef ASTREAM_COVERAGE_MAPPING_H
#define ASTREAM_COVERAGE_MAPPING_H

#include "coverage/TokenMap.h"

#include "llvm/Support/Error.h"

#include <memory>

namespace astream {

class CoverageMover {
public:
  /// Takes a unit's encoded file names. The compiler has read each of the `Files` that was changed
  /// with as many lines before it as `AddedLines` gives.
  static llvm::Expected<CoverageMover>
  create(llvm::StringRef Names, unsigned Version, llvm::ArrayRef<SourceFile> Files,
         llvm::function_ref<unsigned(const SourceFile &)> AddedLines);

  /// Takes and gives a function's encoded regions. One that the lowering made up gets none.
  llvm::Expected<std::string> move(llvm::StringRef Mapping) const;

private:
  struct Changed {
    std::unique_ptr<TokenMap> Map;
    unsigned AddedLines;
  };

  std::vector<std::string> Names;
  std::map<unsigned, Changed> ByIndex;
};

} // namespace astream

#endif
