// Notes which files the preprocessor reads, who includes whom, and what it skips.
#ifndef ASTREAM_FRONTEND_FILERECORDER_H
#define ASTREAM_FRONTEND_FILERECORDER_H

#include "frontend/LoweredUnit.h"

#include "clang/Lex/PPCallbacks.h"
#include "llvm/ADT/DenseMap.h"

namespace astream {

class FileRecorder : public clang::PPCallbacks {
public:
  FileRecorder(clang::SourceManager &SM, std::vector<SourceFile> &Files);

  /// Null for text that is in no file.
  SourceFile *fileOf(clang::FileID File);

  std::vector<clang::SourceRange> Skipped;

private:
  void InclusionDirective(clang::SourceLocation Hash, const clang::Token &, llvm::StringRef Name,
                          bool Angled, clang::CharSourceRange NameRange,
                          clang::OptionalFileEntryRef File, llvm::StringRef SearchPath,
                          llvm::StringRef, const clang::Module *, bool,
                          clang::SrcMgr::CharacteristicKind Kind) override;
  void HasInclude(clang::SourceLocation Where, llvm::StringRef, bool,
                  clang::OptionalFileEntryRef File, clang::SrcMgr::CharacteristicKind) override;
  void FileSkipped(const clang::FileEntryRef &, const clang::Token &,
                   clang::SrcMgr::CharacteristicKind) override;
  void SourceRangeSkipped(clang::SourceRange Range, clang::SourceLocation) override;

  unsigned numberOf(clang::FileEntryRef File);

  clang::SourceManager &SM;
  std::vector<SourceFile> &Files;
  llvm::DenseMap<const clang::FileEntry *, unsigned> Numbers;
  std::optional<unsigned> LastIncluder;
};

} // namespace astream

#endif
