// Runs the lowering on a file, under a command that may be meant for another compiler.
#ifndef ASTREAM_TOOL_ANALYZER_H
#define ASTREAM_TOOL_ANALYZER_H

#include "frontend/LoweredUnit.h"
#include "tool/AnalyzedText.h"
#include "tool/Preprocessed.h"
#include "tool/Toolchain.h"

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
  const Toolchain *Compiler = nullptr; // the analyzer owns it
  bool WarningsAreErrors = false;
  /// Present if the unit has marks, and the command's compiler could preprocess it.
  std::optional<Preprocessed> Real;

  /// Whether it failed only on code that has nothing to lower, which its own compiler may accept.
  bool failedWithoutMarks() const;
};

bool textHoldsMark(llvm::StringRef Text);

class Analyzer {
public:
  /// `RuntimeHeaders` is searched after every folder that a command names.
  Analyzer(Options Settings, std::string RuntimeHeaders)
      : Settings(Settings), RuntimeHeaders(std::move(RuntimeHeaders)) {}

  /// For a compile, the command's dependency file is written, and warnings are left to its compiler
  /// where they can be.
  enum class Purpose { Rewrite, Compile };

  /// `Input` stands in for the command's own inputs.
  Analysis run(const Command &Compile, const std::string &Input, Purpose For = Purpose::Rewrite);
  /// Asks the command's compiler about itself now, so that processes forked later need not.
  void learnCompiler(const Command &Compile) { toolchainOf(Compile); }

  const Options Settings;

private:
  const Toolchain &toolchainOf(const Command &Compile);
  Words clangLine(const Command &Compile, const std::string &Input);
  Analysis analyze(const Command &Compile, const std::string &Input, Purpose For,
                   const Words &Macros, AnalyzedText &Text);

  const std::string RuntimeHeaders;
  std::map<std::pair<std::string, std::vector<Words>>, Toolchain> Toolchains;
};

} // namespace astream

#endif
