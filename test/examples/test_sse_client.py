"""The event client, against a server that sends what each test gives it."""

import socket
import time
import unittest
from concurrent.futures import ThreadPoolExecutor

from programs import PATIENCE_SECONDS, run

HEAD = b"HTTP/1.1 200 OK\r\nContent-Type: text/event-stream\r\n\r\n"
LONGEST_LINE = 65536


def serve(listener, pieces, hang_up):
    """Sends the pieces, and reads until the client closes. A reset raises an exception."""
    with listener.accept()[0] as client:
        client.settimeout(PATIENCE_SECONDS)
        client.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        for piece in pieces:
            client.sendall(piece)
            time.sleep(0.001)
        if hang_up:
            client.shutdown(socket.SHUT_WR)
        with client.makefile("rb") as request:
            return request.read()


class Client(unittest.TestCase):
    def receive(self, pieces, *arguments, hang_up=True):
        with socket.create_server(("127.0.0.1", 0)) as listener, ThreadPoolExecutor() as pool:
            listener.settimeout(PATIENCE_SECONDS)
            request = pool.submit(serve, listener, pieces, hang_up)
            result = run("SSE_CLIENT", *listener.getsockname(), "/feed", *arguments)
            self.assertTrue(request.result().startswith(b"GET /feed HTTP/1.0\r\n"))
        return result.returncode, result.stdout, result.stderr

    def test_events_do_not_depend_on_how_the_bytes_arrive(self):
        text = HEAD + (b"\xef\xbb\xbfdata: one\r\ndata:two\r\n\r\n"
                       b": a comment\nid: 7\nevent: named\nretry: 5\ndata:  a:b\n\n"
                       b"event: without data\r\r"
                       b"data\n\n"
                       b"data: cut short\n")
        expected = (0, "message [] one\ntwo\nnamed [7]  a:b\nmessage [7] \n", "")
        self.assertEqual(self.receive([text]), expected)
        self.assertEqual(self.receive([bytes([byte]) for byte in text]), expected)

    def test_a_break_closes_gracefully_with_input_unread(self):
        self.assertEqual(self.receive([HEAD + b"data: x\n\n" * 10000], 2, hang_up=False),
                         (0, "message [] x\n" * 2, ""))

    def test_a_line_may_reach_the_limit_but_not_pass_it(self):
        data = "x" * (LONGEST_LINE - len("data:"))
        self.assertEqual(self.receive([HEAD, f"data:{data}\n\ndata:{data}x\n\n".encode()]),
                         (1, f"message [] {data}\n",
                          "sse-client: a line is longer than the limit of 65536 bytes\n"))

    def test_an_event_has_a_limit_too(self):
        self.assertEqual(
            self.receive([HEAD + (b"data: " + b"x" * 1023 + b"\n") * 1025]),
            (1, "", "sse-client: an event is longer than the limit of 1048576 bytes\n"))

    def test_silence_times_out(self):
        self.assertEqual(self.receive([], 0, 200, hang_up=False),
                         (1, "", "sse-client: reading: timed out\n"))

    def test_a_refusal_is_reported(self):
        self.assertEqual(self.receive([b"HTTP/1.1 404 Not Found\r\n\r\n"]),
                         (1, "", "sse-client: the server answered: HTTP/1.1 404 Not Found\n"))

    def test_a_closed_port_is_reported(self):
        with socket.socket() as reserved:
            reserved.bind(("127.0.0.1", 0))
            result = run("SSE_CLIENT", *reserved.getsockname(), "/")
        self.assertEqual((result.returncode, result.stderr),
                         (1, "sse-client: connecting: Connection refused\n"))
