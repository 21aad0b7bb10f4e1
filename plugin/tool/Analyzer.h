// Runs the lowering on a file, under a command that may be meant for another compiler.
#ifndef ASTREAM_TOOL_ANALYZER_H
#define ASTREAM_TOOL_ANALYZER_H

#include "frontend/LoweredUnit.h"
#include "tool/Command.h"

#include "llvm/Support/VirtualFileSystem.h"

#include <map>

namespace clang {
class CompilerInvocation;
} // namespace clang

namespace astream {

struct Analysis {
  LoweredUnit Unit;
  std::string Diagnostics;
  std::shared_ptr<clang::CompilerInvocation> Invocation; // null if the command was refused
  llvm::IntrusiveRefCntPtr<llvm::vfs::FileSystem> Files;

  /// Whether it failed only on code that has nothing to lower, which its own compiler may accept.
  bool failedWithoutMarks() const;
};

bool textHoldsMark(llvm::StringRef Text);

class Analyzer {
public:
  /// `RuntimeHeaders` is searched after every folder that a command names.
  Analyzer(Options Settings, std::string RuntimeHeaders)
      : Settings(Settings), RuntimeHeaders(std::move(RuntimeHeaders)) {}

  /// `Input` stands in for the command's own inputs.
  Analysis run(const Command &Compile, const std::string &Input);
  /// Asks the command's compiler about itself now, so that processes forked later need not.
  void learnCompiler(const Command &Compile) { clangLine(Compile, ""); }

  const Options Settings;

private:
  Words clangLine(const Command &Compile, const std::string &Input);
  const Words &translate(const std::string &Compiler, const std::vector<Words> &Tuning);

  const std::string RuntimeHeaders;
  std::map<std::pair<std::string, std::vector<Words>>, Words> Translations;
};

} // namespace astream

#endif
