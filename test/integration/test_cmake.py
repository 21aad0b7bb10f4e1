"""astream_enable, in projects that find the build folder as a package."""

import re
import shutil

from project import CLANGXX, COUNTER, GXX, MAIN, PREFIX, ProjectTest

FIND = f"-DCMAKE_PREFIX_PATH={PREFIX}"


class Enable(ProjectTest):
    def compiled(self):
        return sorted(re.findall(r"Building CXX object \S*?(\w+)\.cpp\.o", self.build()))

    def check_rebuilds(self, compiler, generator, tool):
        prefix = self.root / "my prefix"
        for part in ("bin", "lib"):
            shutil.copytree(PREFIX / part, prefix / part)
        self.write_application(more="""
            add_subdirectory("my lib")
            target_link_libraries(app counting)
            target_sources(app PRIVATE plain.cpp)
            set_source_files_properties(main.cpp PROPERTIES COMPILE_DEFINITIONS "LIMIT=(1 + 2)")
            """)
        self.write("app/my lib/CMakeLists.txt", """
            add_library(counting INTERFACE)
            target_include_directories(counting SYSTEM INTERFACE .)
            """)
        (self.root / "app/count.hpp").rename(self.root / "app/my lib/count.hpp")
        self.write("app/local.hpp", "")
        self.write("app/plain.cpp", "int plain;")
        self.write("app/main.cpp", '#include "local.hpp"\n' + MAIN.replace("(3)", "(LIMIT)"))
        self.configure(compiler, f"-DCMAKE_PREFIX_PATH={prefix}", generator=generator)
        self.assertEqual(self.compiled(), ["main", "plain"])
        self.assertEqual(self.call(self.root / "build/app"), "6\n")
        self.assertEqual(self.compiled(), [])

        self.write("app/my lib/count.hpp", COUNTER.replace("co_yield i", "co_yield 2 * i"))
        self.assertEqual(self.compiled(), ["main"])
        self.assertEqual(self.call(self.root / "build/app"), "12\n")
        (prefix / tool).touch()
        self.assertIn("main", self.compiled())
        self.assertEqual(self.compiled(), [])

    def test_gcc_with_ninja(self):
        self.check_rebuilds(GXX, "Ninja", "bin/astream-rewrite")

    def test_gcc_with_make(self):
        self.check_rebuilds(GXX, "Unix Makefiles", "bin/astream-rewrite")

    def test_clang_with_ninja(self):
        self.check_rebuilds(CLANGXX, "Ninja", "lib/astream-plugin.so")

    def test_clang_with_make(self):
        self.check_rebuilds(CLANGXX, "Unix Makefiles", "lib/astream-plugin.so")

    def test_precompiled_header_with_marks(self):
        self.write_application(more="target_precompile_headers(app PRIVATE count.hpp)")
        for compiler in (GXX, CLANGXX):
            with self.subTest(compiler):
                build = self.check_application(compiler, FIND, "-DASTREAM_ROUTE=rewrite")
                self.assertTrue(list(build.rglob("main.cpp.o.lowered.cpp")))

    def test_runtime_async_and_a_launcher_of_the_users(self):
        self.write_application(more="""
            set_property(TARGET app PROPERTY CXX_COMPILER_LAUNCHER
                         ${CMAKE_COMMAND} -E env "CCACHE_DIR=${CMAKE_BINARY_DIR}/cache" ccache)
            """)
        self.write("app/CMakeLists.txt",
                   self.read("app/CMakeLists.txt").replace("(app)", "(app RUNTIME_ASYNC)"))
        build = self.check_application(GXX, FIND)
        self.assertIn("co_await", next(build.rglob("*.lowered.cpp")).read_text(encoding="utf-8"))
        self.assertTrue((build / "cache").is_dir())

    def test_a_launcher_with_generator_expressions(self):
        self.write("note", '#!/bin/sh\necho "noted $1"\nshift\nexec "$@"\n').chmod(0o755)
        self.write_application(more=f"""
            set_property(TARGET app PROPERTY CXX_COMPILER_LAUNCHER "$<$<CONFIG:Never>:missing;too>"
                         "$<$<NOT:$<CONFIG:Never>>:{self.root}/note;this>")
            """)
        self.configure(GXX, FIND)
        self.assertIn("noted this", self.build())

    def test_a_target_of_a_folder_that_has_not_found_the_package(self):
        self.write_application(more="astream_enable(early)", find_astream="""
            add_subdirectory(early)
            find_package(astream REQUIRED)""")
        self.write("app/early/CMakeLists.txt", "add_executable(early ../main.cpp)")
        self.configure(GXX, FIND)

    def test_misuse_is_named(self):
        for more, message in [
                ("astream_enable(none)", "no target named 'none'"),
                ("astream_enable(app FAST)", "unknown arguments: FAST"),
                ("astream_enable(app RUNTIME_ASYNC)", "both with and without"),
                ("add_library(i INTERFACE)\nastream_enable(i)", "compiles nothing")]:
            with self.subTest(more):
                self.write_application(more=more)
                self.assertIn(message, self.configure(GXX, FIND, status=1))
