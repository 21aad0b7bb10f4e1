"""examples/firmware, built with arm-none-eabi GCC and run in QEMU."""

from project import PREFIX, SOURCE, ProjectTest


class Firmware(ProjectTest):
    def test_runs_with_no_heap_or_unwinder(self):
        example = SOURCE / "examples/firmware"
        self.call("cmake", "-S", example, "-B", "build", "-G", "Ninja", "--toolchain",
                  example / "cortex-m3.cmake", f"-Dastream_DIR={PREFIX}/lib/cmake/astream",
                  "-DCMAKE_BUILD_TYPE=MinSizeRel")
        self.assertNotIn("warning", self.build())
        print(self.call("arm-none-eabi-size", "build/firmware"))
        self.assertNotRegex(self.call("arm-none-eabi-nm", "build/firmware"),
                            "malloc|sbrk|Unwind|pthread|_ZTI")
        said = self.call("qemu-system-arm", "-M", "lm3s6965evb", "-nic", "none", "-display", "none",
                         "-monitor", "none", "-serial", "stdio", "-no-reboot", "-kernel",
                         "build/firmware", input="1 2 39\n10,20\n\n", timeout=120)
        self.assertIn("ready\n42\n30\nbye\n", said)
