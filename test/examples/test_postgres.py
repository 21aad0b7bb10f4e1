"""The cursor example, against a PostgreSQL server of the test's own, whose log is the witness."""

import os
import re
import shutil
import signal
import socket
import struct
import subprocess
import tempfile
import unittest
from concurrent.futures import ThreadPoolExecutor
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


def script(address, *lines):
    """What became of each line of a script. pg_script.cpp says what a line may be."""
    result = run("PG_SCRIPT", address, input="\n".join(lines), env=ENVIRONMENT)
    return (result.stdout + result.stderr).splitlines()


def listen(test):
    """A port that takes connections, and says nothing unless the test does."""
    listener = socket.create_server(("127.0.0.1", 0))
    listener.settimeout(PATIENCE_SECONDS)
    test.addCleanup(listener.close)
    return listener, listener.getsockname()[1]


def message(kind, body):
    return kind + struct.pack("!i", len(body) + 4) + body


def talk_before_listening(listener):
    """Once a statement begins to arrive, sends more than the sockets hold before reading it."""
    with listener.accept()[0] as client, client.makefile("rb") as received:
        client.settimeout(PATIENCE_SECONDS)

        def skip_body():
            received.read(struct.unpack("!i", received.read(4))[0] - 4)

        skip_body()
        client.sendall(message(b"R", bytes(4)) + message(b"Z", b"I"))
        kind = received.read(1)
        client.sendall(message(b"S", b"application_name\0" + b"x" * 20000 + b"\0") * 2000)
        while kind != b"S":
            skip_body()
            kind = received.read(1)
        client.sendall(message(b"1", b"") + message(b"2", b"") + message(b"n", b"")
                       + message(b"C", b"SET\0") + message(b"Z", b"I"))
        received.read()


class StandInServer(unittest.TestCase):
    def test_a_long_statement_is_sent_while_the_server_is_sending_too(self):
        listener, port = listen(self)
        with ThreadPoolExecutor() as pool:
            server = pool.submit(talk_before_listening, listener)
            self.assertEqual(script(conninfo(port) + " sslmode=disable gssencmode=disable",
                                    "SET " + "x" * 16_000_000), ["SET"])
            server.result()

    def test_a_silent_server_times_out(self):
        _, port = listen(self)
        result = run("PG_CURSOR", conninfo(port), 1, "SELECT 1",
                     env={**ENVIRONMENT, "PGCONNECT_TIMEOUT": "1"})
        self.assertEqual(result.returncode, 1)
        self.assertIn(f'"127.0.0.1", port {port} failed: timeout expired', result.stderr)

    def test_a_bad_timeout_is_reported(self):
        _, port = listen(self)
        self.assertEqual(script(conninfo(port) + " connect_timeout=5s"),
                         ['connect_timeout must be an integer, not "5s"'])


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

    def test_a_commit_that_fails_is_reported(self):
        insert = "INSERT INTO once VALUES (1), (1)"
        outcomes = script(
            conninfo(self.port), "CREATE TEMP TABLE once (n int UNIQUE INITIALLY DEFERRED)",
            "BEGIN", insert, "COMMIT", insert, f"in a loop: {insert}")
        refusal = 'ERROR:  duplicate key value violates unique constraint "once_n_key"'
        self.assertEqual(outcomes, ["CREATE TABLE", "BEGIN", "INSERT 0 2", refusal, refusal,
                                    "INSERT 0 2", refusal])

    def test_a_commit_that_answers_rollback_is_reported(self):
        error = "ERROR:  division by zero"
        rolled_back = f"the transaction was rolled back, after {error}"
        for ending, outcome in [("COMMIT", rolled_back), ("/* rollback */ end", rolled_back),
                                (" /* a /* b */ */ rollback", "ROLLBACK"), ("ABORT", "ROLLBACK")]:
            self.assertEqual(script(conninfo(self.port), "BEGIN", "SELECT 1 / 0", ending),
                             ["BEGIN", error, outcome])
        self.assertEqual(
            script(conninfo(self.port), "in a loop: SELECT 1 / 0", "in a loop: SELECT 1"),
            [error, rolled_back, "SELECT 1", "committed"])

    def test_a_connection_lost_before_the_commit_is_reported(self):
        outcomes = script(conninfo(self.port),
                          "in a loop: SELECT pg_terminate_backend(pg_backend_pid())")
        self.assertEqual(outcomes[1:], ["no connection to the server"])

    def test_a_cursor_does_not_commit_its_callers_transaction(self):
        self.assertEqual(script(conninfo(self.port), "BEGIN", "in a loop: SELECT 1"),
                         ["BEGIN", "a cursor cannot be opened inside another transaction"])

    def test_copy_is_refused(self):
        self.assertEqual(script(conninfo(self.port), "COPY (SELECT 1) TO STDOUT"),
                         ["COPY is not supported"])

    def test_a_silent_host_is_passed_over_for_the_next(self):
        _, silent = listen(self)
        address = (f"hostaddr=127.0.0.1,127.0.0.1 port={silent},{self.port} user=test "
                   "dbname=postgres connect_timeout=2")
        self.assertEqual(script(address, "SELECT 1"), ["SELECT 1"])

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
