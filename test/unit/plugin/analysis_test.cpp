#include "frontend/Lowering.h"
#include "frontend/MarkSearch.h"

#include "clang/Tooling/Tooling.h"

#include <gtest/gtest.h>

namespace {

using names = std::vector<std::string>;
using numbers = std::vector<int>;

class Lowerer : public clang::tooling::ToolAction {
public:
  bool runInvocation(std::shared_ptr<clang::CompilerInvocation> invocation,
                     clang::FileManager* files, std::shared_ptr<clang::PCHContainerOperations>,
                     clang::DiagnosticConsumer*) override {
    clang::IgnoringDiagConsumer quiet;
    unit = astream::lowerTranslationUnit(*invocation, &files->getVirtualFileSystem(), quiet, {});
    return !unit.Failed;
  }

  astream::LoweredUnit unit;
};

/// The machine of an async iterator with this body, in which `wait` can be awaited.
astream::MachineSummary machine_of(const std::string& body, const std::string& marks = "") {
  const std::string source = "#include <astream/astream.hpp>\nastream::task<int> wait();\n" +
                             marks + "[[async_iterator]] astream::enumerable<int> f() {" + body +
                             "}";
  const auto memory = llvm::makeIntrusiveRefCnt<llvm::vfs::InMemoryFileSystem>();
  const auto both =
      llvm::makeIntrusiveRefCnt<llvm::vfs::OverlayFileSystem>(llvm::vfs::getRealFileSystem());
  both->pushOverlay(memory);
  memory->addFile("snippet.cpp", 0, llvm::MemoryBuffer::getMemBufferCopy(source));
  const auto files =
      llvm::makeIntrusiveRefCnt<clang::FileManager>(clang::FileSystemOptions(), both);

  Lowerer lowerer;
  clang::tooling::ToolInvocation run(
      {ASTREAM_CLANGXX, "-fsyntax-only", "-std=c++20", "-resource-dir", ASTREAM_CLANG_RESOURCE_DIR,
       "-I", ASTREAM_INCLUDE_DIR, "snippet.cpp"},
      &lowerer, files.get(), std::make_shared<clang::PCHContainerOperations>());
  EXPECT_TRUE(run.run());
  return lowerer.unit.Machines.at(0);
}

names hoisted(const astream::MachineSummary& machine) {
  names found;
  for (const auto& local : machine.Locals)
    if (!llvm::StringRef(local.Name).starts_with("as_")) found.push_back(local.Name);
  return found;
}

numbers states(const astream::MachineSummary& machine) {
  numbers found;
  found.reserve(machine.States.size());
  for (const auto& state : machine.States) found.push_back(state.Number);
  return found;
}

TEST(hoisting, takes_only_locals_whose_scope_suspends) {
  EXPECT_EQ(hoisted(machine_of("{ int early = 0; } int kept = 1; co_yield kept; int late = 2;")),
            (names{"kept"}));
}

TEST(hoisting, leaves_constants_and_statics) {
  EXPECT_EQ(hoisted(machine_of("const int a = 1; static int b; co_yield a + b;")), names());
}

TEST(hoisting, ignores_suspensions_of_nested_functions) {
  EXPECT_EQ(hoisted(machine_of("co_yield 0; int n = 1;"
                               "[n] [[async]] () -> astream::task<> { co_await wait(); };")),
            names());
}

TEST(hoisting, counts_a_disposal_as_a_suspension) {
  EXPECT_EQ(hoisted(machine_of("co_yield 0; int before = 0;"
                               "[[await_using]] auto e = f().get_async_enumerator();"
                               "int after = 0;")),
            (names{"before", "e"}));
}

TEST(states, count_up_for_awaits_and_down_for_yields) {
  EXPECT_EQ(states(machine_of("co_yield co_await wait(); co_await wait(); co_yield 1;")),
            (numbers{0, -4, 1, -5}));
}

TEST(states, are_only_yields_with_runtime_async) {
  EXPECT_EQ(states(machine_of("try { co_yield co_await wait(); for co_await (int n : f()) {} }"
                              "catch (...) { co_await wait(); }",
                              "[[runtime_async]]")),
            (numbers{-4}));
}

TEST(mark_search, sees_marks_but_not_comments_strings_or_subscripts) {
  const auto holds = [](const char* text) {
    return astream::holdsMark(text, clang::LangOptions());
  };
  EXPECT_TRUE(holds("[[nodiscard, async]] task<> f();"));
  EXPECT_FALSE(holds("/* [[async]] */ auto text = \"[[defer]]\";"));
  EXPECT_FALSE(holds("[[nodiscard]] int f() { return table[async]; }"));
}

} // namespace
