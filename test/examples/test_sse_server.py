"""The event server, with curl, the example client and plain sockets. It needs Linux and glibc."""

import os
import resource
import socket
import struct
import subprocess
import tempfile
import time
import unittest
from pathlib import Path
from urllib.parse import urlsplit

from programs import PATIENCE_SECONDS, run, wait_until

STREAMS = 1000


def setUpModule():
    soft, hard = resource.getrlimit(resource.RLIMIT_NOFILE)
    resource.setrlimit(resource.RLIMIT_NOFILE, (max(soft, 2 * STREAMS), hard))


def read_until(client, marker):
    """Takes no byte past the marker."""
    text = b""
    while marker not in text:
        waiting = client.recv(4096, socket.MSG_PEEK)
        if not waiting:
            raise AssertionError(f"closed before {marker}, after {text[-200:]}")
        end = (text + waiting).find(marker)
        text += client.recv(len(waiting) if end < 0 else end + len(marker) - len(text))
    return text


def read_all(client):
    with client.makefile("rb") as stream:
        return stream.read()


def reset(client):
    client.setsockopt(socket.SOL_SOCKET, socket.SO_LINGER, struct.pack("ii", 1, 0))
    client.close()


class Server(unittest.TestCase):
    def keep(self, opened):
        self.addCleanup(opened.close)
        return opened

    def start(self, timeout_ms=PATIENCE_SECONDS * 10_000):
        self.probe, probe_end = map(self.keep, socket.socketpair())
        self.log = Path(self.keep(tempfile.NamedTemporaryFile()).name)
        self.server = subprocess.Popen(
            [os.environ["SSE_SERVER"], "0", str(timeout_ms)], stdout=subprocess.PIPE, text=True,
            stderr=self.keep(self.log.open("w")), pass_fds=[probe_end.fileno()],
            env={**os.environ, "LD_PRELOAD": os.environ["HEAP_PROBE_LIBRARY"],
                 "HEAP_PROBE": str(probe_end.fileno()),
                 "GLIBC_TUNABLES": "glibc.malloc.tcache_count=0"})
        self.addCleanup(self.server.wait)
        self.addCleanup(self.server.kill)
        self.url = self.keep(self.server.stdout).readline().strip()
        self.address = ("127.0.0.1", urlsplit(self.url).port)
        self.idle_descriptors = self.descriptors()

    def descriptors(self):
        return len(os.listdir(f"/proc/{self.server.pid}/fd"))

    def wait_for_streams(self, count):
        wait_until(lambda: self.descriptors() == self.idle_descriptors + count,
                   f"the server has {count} connections")

    def heap(self):
        self.probe.sendall(b"?")
        return int(read_until(self.probe, b"\n"))

    def connect(self, request):
        client = self.keep(socket.create_connection(self.address, PATIENCE_SECONDS))
        client.sendall(request.encode())
        return client

    def subscribe(self, query):
        return self.connect(f"GET /ticks?{query} HTTP/1.1\r\nHost: test\r\n\r\n")

    def test_curl_reads_it(self):
        self.start()
        text = subprocess.check_output(
            ["curl", "--disable", "--noproxy", "*", "-fsSN", f"{self.url}?count=2&every=1&size=3"],
            text=True, timeout=PATIENCE_SECONDS)
        self.assertEqual(text, "id: 1\nevent: tick\ndata: 1...\n\n"
                               "id: 2\nevent: tick\ndata: 2...\n\n")

    def test_the_client_leaves_an_endless_stream(self):
        self.start()
        result = run("SSE_CLIENT", *self.address, "/ticks?every=1", 3)
        self.assertEqual((result.returncode, result.stdout),
                         (0, "tick [1] 1\ntick [2] 2\ntick [3] 3\n"))
        self.wait_for_streams(0)
        self.assertEqual(self.log.read_text(), "")

    def test_a_bad_request_is_told_why(self):
        self.start()
        for request, reason in [
                ("POST /ticks HTTP/1.1\r\n\r\n", "only GET /ticks is served"),
                ("GET /ticks?size=-1 HTTP/1.1\r\n\r\n", "size must be a number from 0 to 60000"),
                ("GET /" + "x" * 70000, "the HTTP head is longer than the limit of 65536 bytes"),
                ("GET /ticks SMTP/1.1\r\n\r\n", "the HTTP head is malformed: bad version")]:
            answer = read_all(self.connect(request)).decode()
            self.assertRegex(answer, f"(?s)^HTTP/1.1 400 .*\r\n\r\n{reason}\n$")

    def test_a_client_that_reconnects_goes_on_where_it_was(self):
        self.start()
        request = "GET /ticks?count=3&every=1 HTTP/1.1\r\nHost: test\r\nLast-Event-ID: {}\r\n\r\n"
        self.assertTrue(read_all(self.connect(request.format(2))).endswith(
            b"\r\n\r\nid: 3\nevent: tick\ndata: 3\n\n"))
        self.assertRegex(read_all(self.connect(request.format(3))),
                         b"(?s)^HTTP/1.1 204 .*\r\n\r\n$")

    def test_an_unfinished_request_times_out(self):
        self.start(timeout_ms=200)
        self.assertEqual(read_all(self.connect("GET /ti")), b"")
        self.wait_for_streams(0)

    def test_a_signal_ends_every_stream_gracefully(self):
        self.start()
        silent = self.connect("")
        listening = self.subscribe("every=3600000")
        read_until(listening, b"data: 1\n\n")
        self.server.terminate()
        self.assertEqual(read_all(listening), b"event: bye\ndata: the server is stopping\n\n")
        self.assertEqual(read_all(silent), b"")
        listening.close()
        silent.close()
        self.assertEqual(self.server.wait(PATIENCE_SECONDS), 0)

    def test_a_slow_reader_does_not_make_it_grow(self):
        self.start()
        before = self.heap()
        client = self.subscribe("every=0&size=50000")
        most = 0
        for number in range(1, 51):
            self.assertIn(f"id: {number}\n".encode(), read_until(client, b".\n\n"))
            time.sleep(0.02)
            most = max(most, self.heap() - before)
        print(f"\nheap for a slow reader of 50,000-byte events: {most} bytes")
        self.assertGreater(most, 50000, "the event being written was not measured")
        self.assertLess(most, 8 * 50000)

    def test_a_reader_that_stops_is_dropped(self):
        self.start(timeout_ms=1000)
        self.subscribe("every=0&size=60000")
        wait_until(lambda: "writing: timed out" in self.log.read_text(), "the write times out")
        self.wait_for_streams(0)

    def wave(self):
        """Opens many streams; half drop in mid-event, the rest read on. Returns the heap's peak."""
        clients = [self.subscribe("every=500&size=2000") for _ in range(STREAMS)]
        for client in clients:
            read_until(client, b"data: 1...")
        self.wait_for_streams(STREAMS)
        held = self.heap()

        for client in clients[::2]:
            reset(client)
        self.wait_for_streams(STREAMS // 2)
        for client in clients[1::2]:
            read_until(client, b"data: 2" + b"." * 2000 + b"\n\n")
            client.close()
        self.wait_for_streams(0)
        return held

    def test_a_thousand_streams_come_and_go(self):
        self.start()
        before = self.heap()
        held = self.wave()
        first = self.heap()
        self.wave()
        self.wave()
        third = self.heap()
        print(f"\nheap: {before} at the start, {held} with {STREAMS} streams, {first} after them, "
              f"{third} after three waves")
        # What stays is Asio's record for each descriptor, and the runtime's spare blocks. Both are
        # reused, so a leak of even the smallest block for each stream shows in later waves.
        self.assertLess(first - before, (held - before) / 10)
        self.assertLess(third - first, 32 * STREAMS)
