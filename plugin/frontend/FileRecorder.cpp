#include "frontend/FileRecorder.h"

#include "clang/Basic/FileManager.h"

using namespace clang;

namespace astream {

FileRecorder::FileRecorder(SourceManager &SM, std::vector<SourceFile> &Files)
    : SM(SM), Files(Files) {
  if (OptionalFileEntryRef Main = SM.getFileEntryRefForID(SM.getMainFileID())) {
    numberOf(*Main);
    return;
  }
  SourceFile &Input = Files.emplace_back();
  Input.Path = SM.getBufferOrFake(SM.getMainFileID()).getBufferIdentifier().str();
  Input.Original = SM.getBufferData(SM.getMainFileID()).str();
}

unsigned FileRecorder::numberOf(FileEntryRef File) {
  const auto [Known, New] = Numbers.try_emplace(&File.getFileEntry(), Files.size());
  if (New) {
    SourceFile &Added = Files.emplace_back();
    Added.Path = File.getName().str();
    Added.RealPath = SM.getFileManager().getCanonicalName(File).str();
    Added.Original = SM.getMemoryBufferForFileOrFake(File).getBuffer().str();
  }
  return Known->second;
}

SourceFile *FileRecorder::fileOf(FileID File) {
  if (File == SM.getMainFileID())
    return &Files.front();
  const OptionalFileEntryRef Entry = SM.getFileEntryRefForID(File);
  if (!Entry)
    return nullptr;
  const unsigned Number = numberOf(*Entry);
  return &Files[Number];
}

void FileRecorder::InclusionDirective(SourceLocation Hash, const Token &, StringRef, bool Angled,
                                      CharSourceRange NameRange, OptionalFileEntryRef File,
                                      StringRef SearchPath, StringRef, const Module *, bool,
                                      SrcMgr::CharacteristicKind Kind) {
  LastIncluder.reset();
  if (!File)
    return;
  const unsigned Included = numberOf(*File);
  Files[Included].System = SrcMgr::isSystem(Kind);
  const auto [From, Begin] = SM.getDecomposedLoc(Hash);
  SourceFile *Includer = fileOf(From);
  if (!Includer || (!Includer->Includes.empty() && Includer->Includes.back().Begin >= Begin))
    return;

  const StringRef Text = Includer->Original;
  const unsigned End = NameRange.getEnd().isFileID()
                           ? SM.getFileOffset(NameRange.getEnd())
                           : std::min(Text.find_first_of("\r\n", Begin), Text.size());
  const OptionalFileEntryRef Own = SM.getFileEntryRefForID(From);
  const bool Beside = !Angled && Own && Own->getDir().getName() == SearchPath;
  Includer->Includes.push_back({Begin, End, Included, /*Entered=*/true, Beside});
  LastIncluder = Includer - Files.data();
}

void FileRecorder::HasInclude(SourceLocation Where, StringRef, bool, OptionalFileEntryRef File,
                              SrcMgr::CharacteristicKind) {
  const auto [In, Operand] = SM.getDecomposedLoc(Where);
  SourceFile *Asker = Where.isFileID() ? fileOf(In) : nullptr;
  if (!Asker || (!Asker->Probes.empty() && Asker->Probes.back().End > Operand))
    return;
  const StringRef Text = Asker->Original, Before = Text.take_front(Operand).rtrim(" \t(");
  const size_t Close = Text.find(')', Text.find_first_of("\">", Operand + 1));
  if ((Before.ends_with("__has_include") || Before.ends_with("__has_include_next")) &&
      Close != StringRef::npos)
    Asker->Probes.push_back(
        {unsigned(Before.rfind("__has_include")), unsigned(Close + 1), File.has_value()});
}

void FileRecorder::FileSkipped(const FileEntryRef &, const Token &, SrcMgr::CharacteristicKind) {
  if (LastIncluder)
    Files[*LastIncluder].Includes.back().Entered = false;
}

void FileRecorder::SourceRangeSkipped(SourceRange Range, SourceLocation) {
  Skipped.push_back(Range);
  const auto [In, Begin] = SM.getDecomposedLoc(Range.getBegin());
  if (SourceFile *File = fileOf(In))
    File->Inactive.emplace_back(Begin, SM.getFileOffset(Range.getEnd()));
}

} // namespace astream
