"""Configures lit. To run one test, name it under the build folder:

    ./dev lit execution/some-test.cpp

Substitutions, besides lit's own:

    %plugin_cxx   clang++ with the plugin loaded, and %flags
    %rewrite      astream-rewrite
    %clangxx      clang++ alone
    %gxx          g++ alone
    %flags        include paths for the runtime and for test/support
    %prefix       the build folder, with its bin/, lib/ and include/
    %run_both     builds and runs the test by both routes, and FileChecks each output
    %like_native  the same with runtime async too; each output must be that of native coroutines
    %refused      both routes must refuse the test; FileChecks their diagnostics

The last three take compiler flags (C++17 is the default), --check-prefix(es)=,
--also-runtime-async, and --no-gcc-coroutines to leave runtime async to the plugin alone.
"""

import os
import shlex
import sys

import lit.formats

config = globals()["config"]  # lit provides it

here = os.path.dirname(os.path.abspath(__file__))
prefix = config.astream_prefix

config.name = "astream"
config.test_format = lit.formats.ShTest()
config.test_source_root = here
config.suffixes = [".cpp", ".test"]
config.excludes = ["Inputs"]
config.environment["PATH"] = os.pathsep.join([config.llvm_bin_dir, config.environment["PATH"]])

includes = [f"-I{prefix}/include", f"-I{os.path.dirname(here)}/support"]
plugin = f"-fplugin={prefix}/lib/astream-plugin.so"
routes = [sys.executable, f"{here}/both_routes.py", f"--prefix={prefix}",
          f"--clangxx={config.clangxx}", f"--gxx={config.gxx}", *includes]

config.substitutions += [
    ("%plugin_cxx", shlex.join([config.clangxx, plugin, *includes])),
    ("%rewrite", shlex.quote(f"{prefix}/bin/astream-rewrite")),
    ("%clangxx", shlex.quote(config.clangxx)),
    ("%gxx", shlex.quote(config.gxx)),
    ("%flags", shlex.join(includes)),
    ("%prefix", shlex.quote(prefix)),
    ("%run_both", shlex.join(routes) + " --expect=output '--source=%s' '--scratch=%t'"),
    ("%like_native", shlex.join(routes) + " --expect=native --also-runtime-async"
                                          " '--source=%s' '--scratch=%t'"),
    ("%refused", shlex.join(routes) + " --expect=refusal '--source=%s' '--scratch=%t'"),
]
