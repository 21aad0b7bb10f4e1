"""Installations and packages, as a new user meets them."""

import os
import shlex
import shutil
import sys

from project import CLANGXX, GXX, PREFIX, REWRITER, SOURCE, ProjectTest


class Install(ProjectTest):
    def check_prefix(self, prefix):
        self.write_application()
        for compiler in (CLANGXX, GXX):
            self.check_application(compiler, f"-DCMAKE_PREFIX_PATH={prefix}")

    def test_a_moved_prefix(self):
        self.call("cmake", "--install", PREFIX, "--prefix", self.root / "first")
        prefix = (self.root / "first").rename(self.root / "second")
        self.check_prefix(prefix)
        for path in prefix.rglob("*"):
            self.assertFalse(path.is_symlink(), path)
            if path.suffix in (".cmake", ".pc", ".hpp"):
                for folder in (SOURCE, PREFIX, self.root):
                    self.assertNotIn(f"{folder}/", path.read_text(encoding="utf-8"), path)

        self.call(sys.executable, SOURCE / "test/docs/check_links.py", prefix / "share/doc/astream")
        self.call("gdb", "-nx", "-batch", "-x", prefix / "share/astream/astream.py",
                  "-ex", "help astream-backtrace")

        flags = self.call("pkg-config", "--cflags", "--libs", "astream",
                          env={**os.environ, "PKG_CONFIG_PATH": str(prefix / "lib/pkgconfig")})
        self.call(GXX, *shlex.split(flags), "-fsyntax-only", "-xc++", "-",
                  input="#include <astream/operators.hpp>")

    def test_the_debian_package(self):
        self.call("cpack", "--config", PREFIX / "CPackConfig.cmake", "-B", self.root / "package")
        package, = self.root.glob("package/astream_*.deb")
        self.assertRegex(self.call("dpkg-deb", "--field", package, "Depends"),
                         r"libclang-common-\d+-dev")
        self.call("dpkg-deb", "--extract", package, "unpacked")
        self.check_prefix(self.root / "unpacked/usr")

    def test_the_operators_that_are_checked_in_are_current(self):
        built = {path.name: (PREFIX / "include/astream/operators" / path.name).read_bytes()
                 for path in SOURCE.glob("runtime/operators/*.hpp")}
        kept = {path.stem: path.read_bytes() for path in SOURCE.glob("runtime/lowered/*.hpp.in")}
        stale = [name for name in {*built, *kept} if built.get(name) != kept.get(name)]
        self.assertEqual(stale, [], "run ./dev operators")

    def test_the_runtime_alone(self):
        # No LLVM has this version, so looking for one would fail.
        self.call("cmake", "-S", SOURCE, "-B", "runtime", "-DASTREAM_BUILD_TOOLS=OFF",
                  "-DASTREAM_BUILD_TESTS=OFF", "-DASTREAM_LLVM_VERSION=0")
        self.call("cmake", "--install", "runtime", "--prefix", self.root / "prefix")
        self.assertFalse((self.root / "prefix/bin").exists())
        find = f"-DCMAKE_PREFIX_PATH={self.root}/prefix"

        self.write("sum.cpp", """\
            #include <astream/channel.hpp>
            #include <astream/lines.hpp>
            #include <astream/operators.hpp>
            int main() {
              auto tens = astream::iota(1, 4) | astream::transform([](int n) { return 10 * n; });
              return astream::sync_wait(std::move(tens) | astream::sum());
            }""")
        self.call(GXX, "-Iprefix/include", "-pthread", "sum.cpp", "-o", "sum")
        self.call(self.root / "sum", status=60)

        self.write_application()
        self.assertIn("ASTREAM_BUILD_TOOLS=ON", self.configure(GXX, find, status=1))

        self.configure(GXX, f"-Dastream_DIR={PREFIX}/lib/cmake/astream",
                       "-DCMAKE_EXPORT_COMPILE_COMMANDS=ON", build="full")
        self.call(REWRITER, "-p", "full", "--source-root", "app", "--out-dir", "lowered")
        shutil.rmtree(self.root / "app")
        (self.root / "lowered").rename(self.root / "app")
        self.check_application(GXX, find, "-DASTREAM_ROUTE=none")
