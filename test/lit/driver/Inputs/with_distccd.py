"""with_distccd.py COMPILER COMMAND...: runs a command while a distccd of its own serves COMPILER.

The daemon listens on loopback only. Its log follows the command's output.
"""

import os
import socket
import subprocess
import sys
import tempfile
import time
from pathlib import Path

LOOPBACK = "127.0.0.1"


def free_port():
    with socket.socket() as probe:
        probe.bind((LOOPBACK, 0))
        return probe.getsockname()[1]


def wait_until_listening(daemon, log):
    deadline = time.monotonic() + 60
    while "listening on" not in log.read_text():
        if daemon.poll() is not None or time.monotonic() > deadline:
            sys.exit(f"distccd did not start:\n{log.read_text()}")
        time.sleep(0.1)


def main(compiler, *command):
    with tempfile.TemporaryDirectory() as name:
        folder, port = Path(name), free_port()
        folder.chmod(0o755)  # started by root, the daemon becomes another user
        allowed, log = folder / "compilers", folder / "log"
        allowed.write_text(compiler + "\n")
        with log.open("w") as output:
            daemon = subprocess.Popen(
                ["distccd", "--daemon", "--no-detach", "--no-fork", "--listen", LOOPBACK, "--allow",
                 LOOPBACK, "--port", str(port), "--log-stderr", "--log-level", "info"],
                env={**os.environ, "DISTCC_CMDLIST": str(allowed), "TMPDIR": "/tmp"}, stderr=output)
        try:
            wait_until_listening(daemon, log)
            client = {"DISTCC_HOSTS": f"{LOOPBACK}:{port}", "DISTCC_DIR": name}
            status = subprocess.call(command, env={**os.environ, **client})
        finally:
            daemon.terminate()
            daemon.wait()
        print(log.read_text())
        return status


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
