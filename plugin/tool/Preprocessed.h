// What the real compiler's preprocessor makes of the original source.
#ifndef ASTREAM_TOOL_PREPROCESSED_H
#define ASTREAM_TOOL_PREPROCESSED_H

#include "tool/Command.h"

#include "clang/Basic/LangOptions.h"
#include "llvm/ADT/STLFunctionalExtras.h"

#include <map>
#include <set>

namespace astream {

/// Files have the names that the compiler gave them.
struct Preprocessed {
  /// An #include that was obeyed, even if a guard then made it do nothing.
  struct Request {
    std::string Includer, Name;
    bool Quoted;

    bool operator<(const Request &Other) const {
      return std::tie(Includer, Name, Quoted) < std::tie(Other.Includer, Other.Name, Other.Quoted);
    }
  };
  using Lines = std::map<unsigned, Words>;

  Words Files; // in the order of their first reading, from the main file on
  std::set<Request> Requests;
  /// A file that is read twice gives its first reading that may suspend.
  std::map<std::string, Lines> Tokens;
};

/// For lexing text that comes with no command.
clang::LangOptions newestLanguage();

/// The command that preprocesses `Input` to standard output, and writes nothing else.
Words preprocessingLine(const Command &Compile, const std::string &Input);

/// Gives the key under which a file's tokens are to be kept, or nothing.
using TokenKeys = llvm::function_ref<std::string(const std::string &)>;

/// Reads that command's output.
Preprocessed readPreprocessed(const std::string &Text, const std::string &Input, TokenKeys KeyOf);

} // namespace astream

#endif
