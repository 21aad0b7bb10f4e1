#include "tool/Inputs.h"

#include "clang/Driver/Types.h"
#include "llvm/ADT/STLExtras.h"
#include "llvm/Support/FileSystem.h"
#include "llvm/Support/Path.h"

using namespace llvm;
namespace types = clang::driver::types;

namespace astream {
namespace {

struct SourceFlag {
  size_t Index;         // among the flags
  std::string Language; // from -x
  bool IsHeader;
};

bool isForLinker(const Flag &F) {
  const StringRef Name = F.Name;
  return is_contained({"-l", "-L", "-T", "-u", "-z", "-s", "-Xlinker", "-shared", "-pie", "-no-pie",
                       "-rdynamic", "-nostartfiles", "-nodefaultlibs"},
                      Name) ||
         Name.starts_with("-Wl,") || Name.starts_with("-static") || Name.starts_with("-fuse-ld");
}

std::vector<SourceFlag> findSources(Command &Whole) {
  std::vector<SourceFlag> Found;
  std::string Language = "none";
  for (auto [Index, F] : enumerate(Whole.Flags)) {
    if (F.Name == "-x")
      Language = F.Value;
    if (!F.isInput())
      continue;
    const types::ID Type = types::lookupTypeForExtension(sys::path::extension(F.Value).substr(1));
    if (Language != "none")
      Found.push_back({Index, Language, StringRef(Language).ends_with("header")});
    else if (F.Value == "-" || (Type != types::TY_INVALID && Type != types::TY_Object))
      Found.push_back({Index, Language, F.Value != "-" && types::onlyPrecompileType(Type)});
    else
      F.Name = "-l";
  }
  return Found;
}

/// What the driver calls the output of a command that has no -o and does not link.
std::string defaultOutput(const Command &Whole, const SourceFlag &Own) {
  const std::string &Path = Whole.Flags[Own.Index].Value;
  if (Whole.find("-E"))
    return "-";
  if (Whole.find("-fsyntax-only"))
    return "/dev/null";
  if (Own.IsHeader)
    return Path + (StringRef(Whole.Compiler.back()).contains("clang") ? ".pch" : ".gch");
  const bool Text = Whole.find("-S");
  return sys::path::stem(Path).str() +
         (Whole.find("-emit-llvm") ? (Text ? ".ll" : ".bc") : (Text ? ".s" : ".o"));
}

Command commandFor(const Command &Whole, const SourceFlag &Own, const std::string &Output,
                   bool Links) {
  Command Part{Whole.Directory, Whole.Compiler, {}};
  for (const auto &[Index, F] : enumerate(Whole.Flags))
    if (F.isInput() ? Index == Own.Index : F.Name != "-o" && !(Links && isForLinker(F)))
      if (F.Name != "-x" || Index < Own.Index)
        Part.Flags.push_back(F);
  if (Links)
    Part.Flags.push_back(Flag::plain("-c"));
  Part.Flags.push_back(Flag::option("-o", Output));
  return Part;
}

} // namespace

CommandsBySource splitBySource(Command Whole) {
  const std::vector<SourceFlag> Sources = findSources(Whole);
  CommandsBySource Split;
  Split.Links = !Whole.find("-c") && !Whole.find("-S") && !Whole.find("-E") &&
                !Whole.find("-fsyntax-only") &&
                any_of(Sources, [](const SourceFlag &S) { return !S.IsHeader; });
  if (Sources.empty() || (!Split.Links && Whole.find("-o") && Sources.size() > 1))
    return Split;
  if (!Split.Links && !Whole.find("-o")) {
    for (const SourceFlag &Own : Sources)
      Split.Commands.push_back(commandFor(Whole, Own, defaultOutput(Whole, Own), /*Links=*/false));
    return Split;
  }

  const std::string Output = Whole.find("-o") ? Whole.find("-o")->Value : "a.out";
  Command Last = Whole;
  if (!Whole.find("-o"))
    Last.Flags.push_back(Flag::option("-o", Output));
  for (const SourceFlag &Own : drop_end(Sources)) {
    // The driver names coverage notes and split debug information in the same way.
    std::string Stem = Output + "-" + sys::path::stem(Whole.Flags[Own.Index].Value).str();
    while (is_contained(Split.Temporaries, Stem + ".o") || sys::fs::exists(Stem + ".o"))
      Stem += "-";
    const std::string &Object = Split.Temporaries.emplace_back(Stem + ".o");
    Split.Commands.push_back(commandFor(Whole, Own, Object, /*Links=*/true));
    Last.Flags[Own.Index] = {"-l", Object, {"-x", "none", Object, "-x", Own.Language}};
  }
  Split.Commands.push_back(std::move(Last));
  return Split;
}

} // namespace astream
