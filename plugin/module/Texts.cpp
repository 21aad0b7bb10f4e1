#include "module/Texts.h"

#include "module/Private.h"
#include "support/Diagnostics.h"

#include "clang/Lex/Preprocessor.h"

using namespace clang;

namespace astream {
namespace {

/// An eighth of Clang's source locations. It costs no memory.
constexpr size_t MainFileRoom = 256U << 20;

/// A file's locations are given out when it is entered, so a header that grows needs new ones. To
/// the compiler, its second part is another inclusion from the same place.
FileID continuationOf(SourceManager &SM, FileID Old, unsigned Offset) {
  const SourceLocation Reached = SM.getComposedLoc(Old, Offset);
  const SrcMgr::CharacteristicKind Kind = SM.getFileCharacteristic(Reached);
  const bool Renumbered = SM.getSLocEntry(Old).getFile().hasLineDirectives();
  const FileID New = SM.createFileID(*SM.getFileEntryRefForID(Old), SM.getIncludeLoc(Old), Kind);
  if (Renumbered) {
    const PresumedLoc Place = SM.getPresumedLoc(Reached);
    SM.AddLineNote(SM.getComposedLoc(New, Offset - 1), Place.getLine(),
                   SM.getLineTableFilenameID(Place.getFilename()), false, false, Kind);
  }
  return New;
}

/// The preprocessor's stack points to the lexer, so its successor takes the same place.
void restart(Preprocessor &PP, Lexer &Reader) {
  SourceManager &SM = PP.getSourceManager();
  const unsigned Offset = Reader.getCurrentBufferOffset();
  const bool First = Reader.isFirstTimeLexingFile();
  const SmallVector<PPConditionalInfo> Conditions(Reader.conditional_begin(),
                                                  Reader.conditional_end());
  const MultipleIncludeOpt Guard = guardSearch(Reader);
  FileID File = Reader.getFileID();
  if (File != SM.getMainFileID())
    File = continuationOf(SM, File, Offset);
  Reader.~Lexer();
  auto *Successor = new (&Reader) Lexer(File, SM.getBufferOrFake(File), PP, First);
  if (Offset > 0) // otherwise it has passed a byte-order mark, if there is one
    Successor->seek(Offset, /*IsAtStartOfLine=*/true);
  Successor->setConditionalLevels(Conditions);
  guardSearch(*Successor) = Guard;
}

} // namespace

Texts textsOf(ArrayRef<SourceFile> Files) {
  Texts Changed;
  for (const SourceFile &File : Files)
    if (File.changed())
      Changed.emplace(File.Path, File.lowered());
  return Changed;
}

void replaceText(SourceManager &SM, FileEntryRef File, StringRef Text) {
  SM.overrideFileContents(File, llvm::MemoryBuffer::getMemBufferCopy(Text, File.getName()));
}

void replaceMainFile(SourceManager &SM, StringRef Text) {
  const FileEntryRef Main = *SM.getFileEntryRefForID(SM.getMainFileID());
  replaceText(SM, Main, Text);
  SM.setMainFileID(SM.createFileID(Main, SourceLocation(), SrcMgr::C_User)); // for its new size
}

bool reserveMainFile(SourceManager &SM) {
  if (SM.getFileIDSize(SM.getMainFileID()) > MainFileRoom / 64) // lowering makes text much longer
    return false;
  const FileEntryRef Main = *SM.getFileEntryRefForID(SM.getMainFileID());
  const std::string Text = SM.getBufferData(SM.getMainFileID()).str();
  // Only its size is asked for.
  SM.overrideFileContents(Main, llvm::MemoryBuffer::getMemBuffer({Text.data(), MainFileRoom}, "",
                                                                 /*RequiresNullTerminator=*/false));
  SM.setMainFileID(SM.createFileID(Main, SourceLocation(), SrcMgr::C_User));
  replaceText(SM, Main, Text);
  return true;
}

void splice(CompilerInstance &Compiler, ArrayRef<Lexer *> Open, const Texts &Lowered) {
  SourceManager &SM = Compiler.getSourceManager();
  for (const auto &[Path, Text] : Lowered) {
    const OptionalFileEntryRef File = Compiler.getFileManager().getOptionalFileRef(Path);
    if (!File)
      continue;
    SmallVector<Lexer *, 1> Readers;
    for (Lexer *Reader : Open)
      if (Reader->getFileEntry() == File)
        Readers.push_back(Reader);
    if (!llvm::all_of(Readers, [&, Text = StringRef(Text)](Lexer *Reader) {
          return Text.size() < MainFileRoom &&
                 Text.starts_with(Reader->getBuffer().take_front(Reader->getCurrentBufferOffset()));
        })) {
      report(Compiler.getDiagnostics(), Readers.front()->getSourceLocation(), Diag::FoundTooLate)
          << Path;
      continue;
    }

    for (const auto &Known : llvm::make_range(SM.fileinfo_begin(), SM.fileinfo_end()))
      if (Known.first == *File) {
        keepTextAlive(*Known.second);
        Known.second->SourceLineCache = {};
      }
    replaceText(SM, *File, Text);
    for (Lexer *Reader : Readers)
      restart(Compiler.getPreprocessor(), *Reader);
  }
}

} // namespace astream
