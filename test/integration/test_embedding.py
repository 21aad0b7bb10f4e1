"""astream as a part of another project's build."""

import os
import shutil

from project import CLANGXX, GXX, SOURCE, ProjectTest

LLVM = f"-DASTREAM_LLVM_VERSION={os.environ['LLVM_VERSION']}"


class Embedding(ProjectTest):
    def check(self, compiler, find_astream, tool):
        self.write_application(find_astream)
        build = self.check_application(compiler, LLVM)
        self.assertIn("no work to do", self.build(build))

        next(build.rglob(tool)).unlink()
        self.assertIn("main.cpp.o", self.build(build))
        self.assertIn("no work to do", self.build(build))

    def check_fetched(self, compiler, tool):
        for part in ("cmake", "plugin", "runtime"):
            shutil.copytree(SOURCE / part, self.root / "origin" / part)
        shutil.copy(SOURCE / "CMakeLists.txt", self.root / "origin")
        git = ["git", "-C", "origin", "-c", "user.name=test", "-c", "user.email=test@localhost"]
        self.call(*git, "init", "--initial-branch=main")
        self.call(*git, "add", ".")
        self.call(*git, "commit", "--message=Add astream")
        self.check(compiler, f"""
            include(FetchContent)
            FetchContent_Declare(astream GIT_REPOSITORY "file://{self.root}/origin" GIT_TAG main
                                 UPDATE_DISCONNECTED ON)
            FetchContent_MakeAvailable(astream)""", tool)

    def test_git_url_with_gcc(self):
        self.check_fetched(GXX, "bin/astream-rewrite")

    def test_git_url_with_clang(self):
        self.check_fetched(CLANGXX, "lib/astream-plugin.so")

    def test_subdirectory(self):
        # FetchContent builds it in the same way, so the plan is enough here.
        self.write_application(f'add_subdirectory("{SOURCE}" astream EXCLUDE_FROM_ALL)')
        self.configure(CLANGXX, LLVM)
        self.assertRegex(self.call("ninja", "-C", "build", "-t", "commands",
                                   "CMakeFiles/app.dir/main.cpp.o"),
                         r"(?s)-o astream/lib/astream-plugin.so.*-fplugin=.*main.cpp")
