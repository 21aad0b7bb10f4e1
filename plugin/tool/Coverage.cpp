#include "tool/Coverage.h"

#include "coverage/Mapping.h"
#include "tool/Output.h"
#include "tool/SingleFile.h"

#include "llvm/Object/ELF.h"
#include "llvm/Support/FileSystem.h"
#include "llvm/Support/MD5.h"
#include "llvm/Support/MemoryBuffer.h"

using namespace llvm;

namespace astream {
namespace {

constexpr size_t UnitHeader = 16, FunctionHeader = 28, Alignment = 8;

/// A section whose records change is written anew at the end of the file, so nothing else moves.
template <class Format> class ObjectEditor {
public:
  ObjectEditor(StringRef Old, const LoweredUnit &Unit, const Options &Settings)
      : Old(Old), New(Old), Unit(Unit), Settings(Settings) {}

  Expected<std::string> run() {
    auto File = object::ELFFile<Format>::create(Old);
    if (!File)
      return File.takeError();
    auto Sections = File->sections();
    if (!Sections)
      return Sections.takeError();
    for (const StringRef Wanted : {"__llvm_covmap", "__llvm_covfun"})
      for (const Section &S : *Sections)
        if (expectedToOptional(File->getSectionName(S)) == Wanted)
          if (Error Failure = Wanted.ends_with("map") ? readUnits(S) : moveFunctions(S))
            return Failure;
    return std::move(New);
  }

private:
  using Section = typename Format::Shdr;

  template <class Number> static Number read(StringRef Record, size_t Offset) {
    return support::endian::read<Number>(Record.data() + Offset, Format::Endianness);
  }

  Error readUnits(const Section &S) {
    for (StringRef Rest = Old.substr(S.sh_offset, S.sh_size); Rest.size() >= UnitHeader;) {
      const StringRef Names = Rest.substr(UnitHeader, read<uint32_t>(Rest, 4));
      Expected<CoverageMover> Mover = CoverageMover::create(
          Names, read<uint32_t>(Rest, 12), Unit.Files, [&](const SourceFile &File) {
            return count(loweredAlone(File, File.Path, Settings), '\n') -
                   count(File.lowered(), '\n');
          });
      if (!Mover)
        return Mover.takeError();
      Movers.emplace(MD5Hash(Names), std::move(*Mover));
      Rest = Rest.substr(alignTo(UnitHeader + Names.size(), Alignment));
    }
    return Error::success();
  }

  Error moveFunctions(const Section &S) {
    const StringRef Before = Old.substr(S.sh_offset, S.sh_size);
    std::string After;
    for (StringRef Rest = Before; Rest.size() >= FunctionHeader;) {
      const StringRef Data = Rest.substr(FunctionHeader, read<uint32_t>(Rest, 8));
      const auto Mover = Movers.find(read<uint64_t>(Rest, 20));
      Expected<std::string> Moved = Mover == Movers.end() ? Data.str() : Mover->second.move(Data);
      if (!Moved)
        return Moved.takeError();
      if (!Moved->empty()) {
        const size_t Start = alignTo(After.size(), Alignment);
        After.resize(Start);
        After += Rest.take_front(FunctionHeader).str() + *Moved;
        support::endian::write32(&After[Start + 8], Moved->size(), Format::Endianness);
      }
      Rest = Rest.substr(alignTo(FunctionHeader + Data.size(), Alignment));
    }
    if (After == Before)
      return Error::success();

    New.resize(alignTo(New.size(), Alignment));
    Section Header = S;
    Header.sh_offset = New.size();
    Header.sh_size = After.size();
    std::memcpy(&New[reinterpret_cast<const char *>(&S) - Old.data()], &Header, sizeof(Header));
    New += After;
    return Error::success();
  }

  const StringRef Old;
  std::string New;
  const LoweredUnit &Unit;
  const Options &Settings;
  std::map<uint64_t, CoverageMover> Movers; // by the hash of a unit's file names
};

Expected<std::string> edited(StringRef Old, const LoweredUnit &Unit, const Options &Settings) {
  const auto [Class, Order] = object::getElfArchType(Old);
  if (!Old.starts_with(ELF::ElfMagic) || Order != ELF::ELFDATA2LSB)
    return createStringError(inconvertibleErrorCode(), "it is not a little-endian ELF file");
  return Class == ELF::ELFCLASS64 ? ObjectEditor<object::ELF64LE>(Old, Unit, Settings).run()
                                  : ObjectEditor<object::ELF32LE>(Old, Unit, Settings).run();
}

} // namespace

bool mapsCoverage(const Command &Compile) {
  for (const Flag &F : reverse(Compile.Flags))
    if (F.Name == "-fcoverage-mapping" || F.Name == "-fno-coverage-mapping")
      return F.Name == "-fcoverage-mapping";
  return false;
}

bool moveCoverage(const std::string &Object, const LoweredUnit &Unit, const Options &Settings) {
  const auto Old = MemoryBuffer::getFile(Object);
  const auto Mode = sys::fs::getPermissions(Object);
  if (!Old || !Mode) // under -fsyntax-only
    return true;
  Expected<std::string> New = edited((*Old)->getBuffer(), Unit, Settings);
  if (!New) {
    warn("llvm-cov will give wrong lines for '" + Object + "': " + toString(New.takeError()) +
         "; leave out -flto, or use the plugin or --coverage");
    return true;
  }
  return writeAtomically(Object, *New, *Mode);
}

} // namespace astream
