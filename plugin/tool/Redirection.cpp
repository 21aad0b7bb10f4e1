#include "tool/Redirection.h"

#include "tool/Coverage.h"
#include "tool/Output.h"
#include "tool/SingleFile.h"

#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/MemoryBuffer.h"
#include "llvm/Support/Path.h"
#include "llvm/Support/Process.h"
#include "llvm/Support/Regex.h"

using namespace llvm;
namespace path = llvm::sys::path;

namespace astream {
namespace {

using Request = Preprocessed::Request;
using sys::fs::UniqueID;

constexpr const char *SearchVariables[] = {"CPATH", "CPLUS_INCLUDE_PATH"};

bool namesFolder(const Flag &F) {
  return is_contained({"-I", "-iquote", "-isystem", "-idirafter", "-cxx-isystem"}, F.Name) &&
         F.Value != "-";
}

bool forcesFile(const Flag &F) { return F.Name == "-include" || F.Name == "-imacros"; }

Words foldersIn(const char *Variable) {
  Words Folders;
  if (const std::string Value = sys::Process::GetEnv(Variable).value_or(""); !Value.empty())
    for (const StringRef Folder : split(Value, ':'))
      Folders.push_back(Folder.empty() ? "." : Folder.str());
  return Folders;
}

/// -iwithprefix is another way to write -isystem or -idirafter, and -iwithprefixbefore to write -I.
void spellOutPrefixes(Command &Compile, bool IsClang) {
  std::optional<std::string> Prefix;
  std::vector<Flag> Later; // the drivers pass these on after every -I
  for (Flag &F : Compile.Flags) {
    if (F.Name == "-iprefix")
      Prefix = F.Value;
    else if (Prefix && F.Name == "-iwithprefix")
      F = Flag::option(IsClang ? "-idirafter" : "-isystem", *Prefix + F.Value);
    else if (Prefix && F.Name == "-iwithprefixbefore")
      Later.push_back(Flag::option("-I", *Prefix + std::exchange(F, {F.Name, "", {}}).Value));
  }
  append_range(Compile.Flags, Later);
}

class Redirector {
public:
  Redirector(Command &Compile, Shadow &Files, const Toolchain &Compiler, const Preprocessed &Real)
      : Compile(Compile), Files(Files), Compiler(Compiler), Real(Real) {}

  bool run(const LoweredUnit &Unit, const Options &Settings) {
    spellOutPrefixes(Compile, Compiler.ClangVersion > 0);
    for (const SourceFile &File : Unit.Files) {
      const auto Name = find_if(Real.Files, [&](const std::string &Own) {
        return File.changed() && same(Own, File.Path);
      });
      if (Name != Real.Files.end())
        Texts[*identity(*Name)] = loweredAlone(File, *Name, Settings);
    }
    findRoutes();
    for (const Request &R : Real.Requests)
      if (path::is_absolute(R.Name) && leadsToMark(R.Name) && !renameAbsolute(R))
        return false;
    append_range(Routes, Real.Files);
    for (const std::string &Path : Routes)
      if (leadsToMark(Path))
        Files.replace(Path, Texts[*identity(Path)]);
    moveFlags();
    moveDefaultFolders();
    restoreNames();
    return Files.good();
  }

private:
  std::optional<UniqueID> identity(const std::string &Path) {
    const auto [Known, New] = Identities.try_emplace(Path);
    if (UniqueID Found; New && !sys::fs::getUniqueID(Path, Found))
      Known->second = Found;
    return Known->second;
  }
  bool same(const std::string &A, const std::string &B) {
    return identity(A) && identity(A) == identity(B);
  }
  bool leadsToMark(const std::string &Path) {
    const std::optional<UniqueID> File = identity(Path);
    return File && Texts.count(*File);
  }
  bool isMoved(const std::string &Folder) {
    const std::optional<UniqueID> Found = identity(Folder);
    return Found && Moved.count(*Found);
  }

  /// Whether a request may find a file that leads to a mark. No order of search is assumed: a
  /// folder that is shadowed in vain changes nothing.
  bool follow(const Request &R, const Words &Folders) {
    auto Try = [&](const std::string &Path) {
      if (leadsToMark(Path))
        Routes.push_back(Path);
      return leadsToMark(Path);
    };
    if (path::is_absolute(R.Name))
      return Try(R.Name);
    const StringRef Beside = path::parent_path(R.Includer);
    bool Found = R.Quoted && Try(Beside.empty() ? R.Name : Beside.str() + "/" + R.Name);
    for (const std::string &Folder : Folders) {
      if (Try(Folder + "/" + R.Name)) {
        Moved.insert(*identity(Folder));
        Found = true;
      }
    }
    return Found;
  }

  void findRoutes() {
    Words Folders = Compiler.Folders;
    std::set<Request> Requests = Real.Requests;
    for (const Flag &F : Compile.Flags) {
      if (namesFolder(F))
        Folders.push_back(F.Value);
      else if (forcesFile(F))
        Requests.insert({"", F.Value, /*Quoted=*/true});
    }
    for (const char *Variable : SearchVariables)
      append_range(Folders, foldersIn(Variable));

    for (size_t Known = 0; std::exchange(Known, Texts.size()) != Texts.size();) {
      Routes.clear();
      for (const Request &R : Requests)
        if (follow(R, Folders) && identity(R.Includer) && !leadsToMark(R.Includer))
          if (const auto Buffer = MemoryBuffer::getFile(R.Includer))
            Texts[*identity(R.Includer)] = (*Buffer)->getBuffer();
    }
  }

  /// No search leads an absolute name into the shadow, so the directive has to change.
  bool renameAbsolute(const Request &R) {
    if (!identity(R.Includer)) // the command line
      return true;
    static const Regex Directive("^[ \t]*#[ \t]*(include|include_next|import)[ \t]*([\"<]?)(.*)");
    std::string &Text = Texts[*identity(R.Includer)];
    const std::string Name = Files.openAbsolute(R.Name);
    std::vector<Replacement> Written, Computed;
    for (const StringRef Line : split(Text, '\n')) {
      SmallVector<StringRef, 4> Parts;
      if (!Line.contains('#') || !Directive.match(Line, &Parts))
        continue;
      const unsigned Begin = Parts[3].begin() - Text.data();
      const StringRef Operand = Parts[3].take_front(Parts[3].find_first_of("\">"));
      if (Parts[2].empty())
        Computed.push_back({Begin, Begin + unsigned(Parts[3].size()), "\"" + Name + "\""});
      else if (Operand == R.Name || Operand == Name)
        Written.push_back({Begin, Begin + unsigned(Operand.size()), Name});
    }
    const size_t Unwritten = count_if(Real.Requests, [&](const Request &Other) {
      return Other.Includer == R.Includer && !StringRef(Text).contains(Other.Name);
    });
    if (Written.empty() && (Computed.size() != 1 || Unwritten > 1))
      return fail("'" + R.Includer + "' reaches a mark by including the absolute path '" + R.Name +
                  "' through a macro; write the path out, or name it from an -I folder");
    Text = applyReplacements(Text, Written.empty() ? Computed : Written);
    return true;
  }

  std::string moved(const std::string &Folder) {
    return isMoved(Folder) ? Files.open(Folder) : Folder;
  }

  void moveFlags() {
    bool ForcesMark = false;
    for (Flag &F : Compile.Flags) {
      if (namesFolder(F)) {
        F.setValue(moved(F.Value));
      } else if (forcesFile(F)) {
        ForcesMark |= any_of(Routes, [&](const std::string &Path) {
          return leadsToMark(Path) && (Path == F.Value || StringRef(Path).ends_with("/" + F.Value));
        });
        if (leadsToMark(F.Value))
          F.setValue(Files.open(F.Value));
      } else if (F.isInput() && leadsToMark(F.Value)) {
        // Clang calls a header "./name" if it lies beside a source that is named without a folder.
        if (Compiler.ClangVersion > 0 && !path::has_parent_path(F.Value))
          Names.emplace_back(Files.open("./" + F.Value), F.Value);
        F.setValue(Names.empty() ? Files.open(F.Value) : Names.back().first);
      }
    }
    if (ForcesMark) // a precompiled header would define the same things again
      erase_if(Compile.Flags, [](const Flag &F) { return F.Name == "-include-pch"; });

    for (const char *Variable : SearchVariables) {
      Words Folders = foldersIn(Variable);
      transform(Folders, Folders.begin(), [&](const std::string &Folder) { return moved(Folder); });
      if (!Folders.empty())
        setenv(Variable, join(Folders, ":").c_str(), /*replace=*/1);
    }
  }

  /// One of the compiler's own folders can be replaced only by naming them all.
  void moveDefaultFolders() {
    if (none_of(Compiler.Folders, [&](const std::string &Folder) { return isMoved(Folder); }))
      return;
    Compile.Flags.push_back(Flag::plain("-nostdinc"));
    for (const std::string &Folder : Compiler.Folders)
      Compile.Flags.push_back(Flag::option("-isystem", moved(Folder)));
    if (Real.Files.size() > 1 && path::filename(Real.Files[1]) == "stdc-predef.h")
      Compile.Flags.insert(Compile.Flags.begin(), Flag::option("-include", Real.Files[1]));
  }

  /// Gives __FILE__, debug information and coverage the real names, under the user's own maps.
  void restoreNames() {
    std::vector<std::pair<std::string, std::string>> All = Files.prefixes();
    append_range(All, Names);
    std::vector<Flag> Maps;
    if (mapsCoverage(Compile))
      Maps.push_back(Flag::plain("-fcoverage-prefix-map=" + Files.tidiedPrefix() + "=/"));
    for (const auto &[Own, Original] : All)
      Maps.push_back(Flag::plain("-ffile-prefix-map=" + Own + "=" + Original));
    for (const Flag &F : Compile.Flags) {
      const auto [Kind, Map] = StringRef(F.Name).split("-prefix-map=");
      for (const auto &[Own, Original] : All)
        if (StringRef Rest = Map; !Map.empty() && Rest.consume_front(Original))
          Maps.push_back(Flag::plain((Kind + "-prefix-map=" + Own + Rest).str()));
    }
    // With any map, Clang would also tidy the names.
    if (Compiler.ClangVersion >= 15 && none_of(Compile.Flags, [](const Flag &F) {
          return is_contained({"-ffile-prefix-map", "-fmacro-prefix-map", "-ffile-reproducible"},
                              StringRef(F.Name).split('=').first);
        }))
      Maps.push_back(Flag::plain("-fno-file-reproducible"));
    append_range(Compile.Flags, Maps);
  }

  Command &Compile;
  Shadow &Files;
  const Toolchain &Compiler;
  const Preprocessed &Real;
  StringMap<std::optional<UniqueID>> Identities;
  std::map<UniqueID, std::string> Texts; // of the files that have marks or lead to them
  std::set<UniqueID> Moved;              // search folders
  Words Routes;                          // every name under which those files may be opened
  std::vector<std::pair<std::string, std::string>> Names;
};

} // namespace

bool redirect(Command &Compile, Shadow &Files, const Analysis &Lowered, const Preprocessed &Real,
              const Options &Settings) {
  return Redirector(Compile, Files, *Lowered.Compiler, Real).run(Lowered.Unit, Settings);
}

} // namespace astream
