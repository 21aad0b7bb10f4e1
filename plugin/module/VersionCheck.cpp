// Stops a Clang of another version as it loads the plugin, before anything else in it runs. Clang's
// classes change with every release, so going on would crash or miscompile.
#include "clang/Basic/Version.h"

#include <cstdio>
#include <cstdlib>
#include <string>

namespace astream {
namespace {

// Nothing but getClangFullCPPVersion may be used here, not even LLVM's strings and streams.
__attribute__((constructor(101))) void checkHostVersion() {
  const std::string Host = clang::getClangFullCPPVersion(); // "Debian Clang 19.1.7 (3)"
  const std::string Release =
      std::to_string(CLANG_VERSION_MAJOR) + "." + std::to_string(CLANG_VERSION_MINOR) + ".";
  if (Host.find("Clang " + Release) != std::string::npos)
    return;
  std::fprintf(stderr,
               "error: astream-plugin.so was built for Clang " CLANG_VERSION_STRING
               ", but is being loaded into %s\n"
               "note: compile with Clang " CLANG_VERSION_MAJOR_STRING
               ", build astream for this Clang (ASTREAM_LLVM_VERSION), or use astream-rewrite\n",
               Host.c_str());
  std::_Exit(EXIT_FAILURE);
}

} // namespace
} // namespace astream
