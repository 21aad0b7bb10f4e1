"""The cursor example, against a PostgreSQL server of the test's own, whose log is the witness."""

import os
import re
import shutil
import signal
import socket
import subprocess
import tempfile
import unittest
from pathlib import Path

from programs import PATIENCE_SECONDS, run, wait_until

# libpq takes its defaults from these variables.
ENVIRONMENT = {name: value for name, value in os.environ.items() if not name.startswith("PG")}
STATEMENT = re.compile(r"execute <unnamed>: (\w+)")
SERIES = "SELECT n FROM generate_series(1, {}) AS n"
OPEN_CURSORS = "SELECT statement LIKE '%pg_cursors%' FROM pg_cursors WHERE name <> ''"


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


def conninfo(port):
    return f"hostaddr=127.0.0.1 port={port} user=test dbname=postgres"


class Cursor(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        folder = Path(tempfile.mkdtemp())
        cls.addClassCleanup(shutil.rmtree, folder)
        options = {"cwd": folder, "env": ENVIRONMENT}
        if os.geteuid() == 0:  # PostgreSQL does not run as root
            options["user"] = "nobody"
            shutil.chown(folder, "nobody")

        tools = Path(os.environ["INITDB"]).parent
        subprocess.run([tools / "initdb", "--no-sync", "--no-locale", "--auth=trust",
                        "--username=test", "data"], check=True, stdout=subprocess.DEVNULL,
                       **options)
        cls.port = free_port()
        cls.log = folder / "log"
        with cls.log.open("w") as log:
            server = subprocess.Popen(
                [tools / "postgres", "-D", "data", "-h", "127.0.0.1", "-p", str(cls.port), "-k", "",
                 "-c", "log_statement=all", "-c", "log_disconnections=on"], stderr=log, **options)
        cls.addClassCleanup(server.wait, PATIENCE_SECONDS)
        cls.addClassCleanup(server.send_signal, signal.SIGINT)
        wait_until(lambda: "ready to accept" in cls.log.read_text() or server.poll() is not None,
                   "the server is ready")
        if server.poll() is not None:
            raise AssertionError(cls.log.read_text())

    def query(self, limit, *queries):
        """The program's result, and the first word of each statement that the server ran."""
        start = len(self.log.read_text())
        result = run("PG_CURSOR", conninfo(self.port), limit, *queries, env=ENVIRONMENT)
        wait_until(lambda: "disconnection:" in self.log.read_text()[start:], "the session ends")
        return result, " ".join(STATEMENT.findall(self.log.read_text()[start:]))

    def test_a_break_closes_the_cursor_and_ends_the_transaction(self):
        result, statements = self.query(150, SERIES.format(100000))
        self.assertEqual((result.returncode, result.stderr), (0, ""))
        self.assertEqual(result.stdout.split(), [str(n) for n in range(1, 151)])
        self.assertEqual(statements, "BEGIN DECLARE FETCH FETCH CLOSE COMMIT")

    def test_nothing_is_left_open_on_the_connection(self):
        # The second query finds only its own cursor. BEGIN inside a transaction would warn.
        result, _ = self.query(2, SERIES.format(1000), OPEN_CURSORS)
        self.assertEqual((result.stdout, result.stderr), ("1\n2\nt\n", ""))

    def test_every_row_arrives(self):
        for count in (0, 99, 100, 201):
            result, statements = self.query(1000, SERIES.format(count))
            self.assertEqual(result.stdout.split(), [str(n + 1) for n in range(count)])
            fetches = "FETCH " * (count // 100 + 1)
            self.assertEqual(statements, f"BEGIN DECLARE {fetches}CLOSE COMMIT")

    def test_nulls_and_values_that_take_many_reads(self):
        result, _ = self.query(1, "SELECT NULL, '', repeat('x', 3000000)")
        self.assertEqual(result.stdout, "NULL\t\t" + "x" * 3000000 + "\n")

    def test_an_error_in_mid_stream_rolls_back(self):
        result, statements = self.query(
            1000, "SELECT 0 / (150 - n) FROM generate_series(1, 300) AS n", OPEN_CURSORS)
        self.assertEqual((result.returncode, result.stdout, result.stderr),
                         (1, "0\n" * 100 + "t\n", "pg-cursor: ERROR:  division by zero\n"))
        self.assertEqual(statements,
                         "BEGIN DECLARE FETCH FETCH ROLLBACK BEGIN DECLARE FETCH CLOSE COMMIT")

    def test_a_bad_query_rolls_back(self):
        result, statements = self.query(1, "SELECT * FROM absent")
        self.assertIn('relation "absent" does not exist', result.stderr)
        self.assertEqual((result.returncode, statements), (1, "BEGIN ROLLBACK"))

    def test_a_lost_connection_is_reported(self):
        result, statements = self.query(1, "SELECT pg_terminate_backend(pg_backend_pid())")
        self.assertRegex(result.stderr, "terminating connection|closed the connection")
        self.assertEqual((result.returncode, statements), (1, "BEGIN DECLARE FETCH"))

    def test_a_closed_port_is_reported(self):
        with socket.socket() as reserved:
            reserved.bind(("127.0.0.1", 0))
            result = run("PG_CURSOR", conninfo(reserved.getsockname()[1]), 1, "SELECT 1",
                         env=ENVIRONMENT)
        self.assertEqual(result.returncode, 1)
        self.assertIn("Connection refused", result.stderr)
