#include "tool/RealMacros.h"

#include "frontend/MarkSearch.h"

#include "clang/AST/ASTConsumer.h"
#include "clang/Frontend/FrontendPluginRegistry.h"
#include "clang/Lex/Preprocessor.h"
#include "clang/Lex/PreprocessorOptions.h"
#include "llvm/ADT/StringExtras.h"

using namespace clang;

namespace astream {
namespace {

constexpr llvm::StringLiteral PluginName = "astream-real-macros";
/// Each real definition is read under a name of its own, with the other predefined macros.
constexpr llvm::StringLiteral Alias = "__astream_real_";

StringRef nameIn(StringRef Definition) {
  return Definition.take_front(Definition.find_first_of(" (="));
}

class MacroSwitch : public PPCallbacks {
public:
  MacroSwitch(Preprocessor &PP, Words Names) : PP(PP), Names(std::move(Names)) {}

private:
  void FileChanged(SourceLocation Where, FileChangeReason Reason, SrcMgr::CharacteristicKind Kind,
                   FileID) override {
    // The main file is entered first of all, ahead of the predefined macros.
    if (!std::exchange(Started, true) || (Reason != EnterFile && Reason != ExitFile))
      return;
    Where = PP.getSourceManager().getExpansionLoc(Where);
    const FileID File = PP.getSourceManager().getFileID(Where);
    const auto [Known, New] = Users.try_emplace(File);
    if (New)
      Known->second = isUsers(File, Kind);
    if (std::exchange(Real, Known->second) != Known->second)
      exchange(Where);
  }

  bool isUsers(FileID File, SrcMgr::CharacteristicKind Kind) const {
    const SourceManager &SM = PP.getSourceManager();
    const OptionalFileEntryRef Entry = SM.getFileEntryRefForID(File);
    if (File == SM.getMainFileID() || !Entry)
      return File == SM.getMainFileID();
    const StringRef Text = SM.getBufferData(File);
    const bool Runtime = Entry->getName().contains("astream/") && Text.contains("#define ASTREAM_");
    return !Runtime && (!SrcMgr::isSystem(Kind) || holdsMark(Text, PP.getLangOpts()));
  }

  void exchange(SourceLocation Where) {
    for (const std::string &Name : std::exchange(Names, {}))
      Others.emplace_back(PP.getIdentifierInfo(Name),
                          PP.getMacroInfo(PP.getIdentifierInfo(Alias.str() + Name)));
    for (auto &[Name, Other] : Others) {
      MacroInfo *const Next = std::exchange(Other, PP.getMacroInfo(Name));
      if (Next)
        PP.appendDefMacroDirective(Name, Next, Where);
      else if (Other)
        PP.appendMacroDirective(Name,
                                new (PP.getPreprocessorAllocator()) UndefMacroDirective(Where));
    }
  }

  Preprocessor &PP;
  Words Names; // until the first exchange
  std::vector<std::pair<IdentifierInfo *, MacroInfo *>> Others;
  llvm::DenseMap<FileID, bool> Users;
  bool Started = false, Real = false;
};

void install(Preprocessor &PP, const Words &Macros) {
  std::string Predefines = PP.getPredefines();
  const size_t End = std::min(Predefines.find("# 1 \"<command line>\""), Predefines.size());
  llvm::StringMap<StringRef> Own, Real;
  for (StringRef Line : llvm::split(StringRef(Predefines).take_front(End), '\n'))
    // Macros of Clang's built-in headers expand to these in the user's files.
    if (Line.consume_front("#define ") && !nameIn(Line).ends_with("_C_SUFFIX__") &&
        !nameIn(Line).ends_with("_WIDTH__"))
      Own[nameIn(Line)] = Line.rtrim();
  for (StringRef Line : Macros) {
    if (Line.consume_front("!"))
      Own[Line] = Line;
    else
      Real[nameIn(Line)] = Line.rtrim();
  }
  for (const auto &[Definition, Undefined] : PP.getPreprocessorOpts().Macros) {
    Own.erase(nameIn(Definition));
    Real.erase(nameIn(Definition));
  }

  Words Names;
  std::string Aliases;
  for (const auto &[Name, Definition] : Real) {
    if (Own.lookup(Name) == Definition)
      continue;
    Names.push_back(Name.str());
    Aliases += ("#define " + Alias + Definition + "\n").str();
  }
  for (const StringRef Name : Own.keys())
    if (!Real.contains(Name))
      Names.push_back(Name.str());
  PP.setPredefines(Predefines.insert(End, Aliases));
  PP.addPPCallbacks(std::make_unique<MacroSwitch>(PP, std::move(Names)));
}

/// A plugin is what Clang calls in every parse, once it has made the preprocessor.
class Installer : public PluginASTAction {
  ActionType getActionType() override { return AddBeforeMainAction; }
  bool ParseArgs(const CompilerInstance &Compiler, const Words &Macros) override {
    if (!Macros.empty())
      install(Compiler.getPreprocessor(), Macros);
    return false; // it needs no consumer
  }
  std::unique_ptr<ASTConsumer> CreateASTConsumer(CompilerInstance &, StringRef) override {
    return nullptr;
  }
};

const FrontendPluginRegistry::Add<Installer> Registration(PluginName, "another compiler's macros");

} // namespace

void useRealMacros(CompilerInvocation &Invocation, const Words &Macros) {
  Invocation.getFrontendOpts().PluginArgs[PluginName.str()] = Macros;
}

} // namespace astream
