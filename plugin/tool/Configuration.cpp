#include "tool/Configuration.h"

#include "clang/Basic/CharInfo.h"
#include "llvm/ADT/StringExtras.h"

#include <set>

using namespace llvm;

namespace astream {

std::map<std::string, std::string> macrosOf(const Command &Compile) {
  std::map<std::string, std::string> Defined;
  for (const Flag &F : Compile.Flags) {
    const StringRef Text = F.Value;
    const StringRef Name = Text.take_front(Text.find_first_of("=("));
    if (F.Name == "-D")
      Defined[Name.str()] = Name == Text ? "1" : Text.drop_front(Name.size() + 1).str();
    else if (F.Name == "-U")
      Defined.erase(Name.str());
  }
  return Defined;
}

Words varyingMacros(ArrayRef<Job> Jobs) {
  std::map<std::pair<std::string, std::string>, size_t> Counts;
  for (const Job &J : Jobs)
    for (const auto &Definition : macrosOf(J.Compile))
      ++Counts[Definition];
  Words Names;
  for (const auto &[Definition, Count] : Counts)
    if (Count < Jobs.size() && (Names.empty() || Names.back() != Definition.first))
      Names.push_back(Definition.first);
  return Names;
}

void findUses(const Words &Macros, const LoweredUnit &Unit, Words &Mentioned, Words &Changed) {
  for (const std::string &Name : Macros) {
    bool Named = false, Set = false;
    for (const SourceFile &File : Unit.Files) {
      const StringRef Text = File.Original;
      for (size_t At = Text.find(Name); At != StringRef::npos; At = Text.find(Name, At + 1)) {
        if ((At > 0 && clang::isAsciiIdentifierContinue(Text[At - 1])) ||
            clang::isAsciiIdentifierContinue(File.Original[At + Name.size()]))
          continue;
        Named = true;
        StringRef Before = Text.take_front(At).rtrim(" \t");
        Set |= (Before.consume_back("define") || Before.consume_back("undef")) &&
               Before.rtrim(" \t").ends_with("#");
      }
    }
    if (Named)
      Mentioned.push_back(Name);
    if (Set)
      Changed.push_back(Name);
  }
}

std::string conditionFor(const Configuration &Own, ArrayRef<const Configuration *> All) {
  std::set<std::string> Usable;
  for (const Configuration *Other : All)
    Usable.insert(Other->Mentioned.begin(), Other->Mentioned.end());
  for (const Configuration *Other : All)
    for (const std::string &Name : Other->Changed)
      Usable.erase(Name);

  Words Terms;
  for (const std::string &Name : Usable) {
    std::set<std::string> Values;
    bool Missing = false;
    for (const Configuration *Other : All) {
      const auto Found = Other->Defined.find(Name);
      Missing |= Found == Other->Defined.end();
      if (Found != Other->Defined.end())
        Values.insert(Found->second);
    }
    const auto Found = Own.Defined.find(Name);
    const bool Numbers = all_of(Values, [](StringRef Value) {
      unsigned Number = 0;
      return !Value.getAsInteger(10, Number) && Value == std::to_string(Number);
    });
    if (Found == Own.Defined.end() && !Values.empty())
      Terms.push_back("!defined(" + Name + ")");
    else if (Found != Own.Defined.end() && Numbers && Values.size() > 1)
      Terms.push_back("defined(" + Name + ") && " + Name + " == " + Found->second);
    else if (Found != Own.Defined.end() && Missing)
      Terms.push_back("defined(" + Name + ")");
  }
  return join(Terms, " && ");
}

} // namespace astream
