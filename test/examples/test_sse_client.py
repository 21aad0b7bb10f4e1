"""The event client, against a server that sends what each test gives it."""

import socket
import time
import unittest
from concurrent.futures import ThreadPoolExecutor

from programs import PATIENCE_SECONDS, run

HEAD = b"HTTP/1.1 200 OK\r\nContent-Type: text/event-stream\r\n\r\n"
CHUNKED_HEAD = HEAD[:-2] + b"Transfer-Encoding: chunked\r\n\r\n"
LONGEST_LINE = 65536


def chunks(text, size):
    pieces = [text[at:at + size] for at in range(0, len(text), size)]
    return b"".join(b"%x;note=1\r\n%s\r\n" % (len(piece), piece) for piece in pieces)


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
            self.assertTrue(request.result().startswith(b"GET /feed HTTP/1.1\r\n"))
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

    def test_chunks_may_split_an_event_anywhere(self):
        text = b"data: one\r\n\r\ndata: " + b"x" * 9000 + b"\n\n"
        for size in (1, 7, len(text)):
            reply = CHUNKED_HEAD + chunks(text, size) + b"0\r\nTrailer: data\r\n\r\n"
            self.assertEqual(self.receive([reply], hang_up=False),
                             (0, f"message [] one\nmessage [] {'x' * 9000}\n", ""))

    def test_an_event_does_not_wait_for_the_rest_of_its_chunk(self):
        self.assertEqual(self.receive([CHUNKED_HEAD + b"ff\r\ndata: x\n\n"], 1, hang_up=False),
                         (0, "message [] x\n", ""))

    def test_a_broken_body_is_reported_after_its_events(self):
        for rest, reason in [(b"", "partial message"), (b"zz\r\n", "bad chunk")]:
            self.assertEqual(self.receive([CHUNKED_HEAD + chunks(b"data: x\n\n", 9) + rest]),
                             (1, "message [] x\n", f"sse-client: reading: {reason}\n"))

    def test_a_content_length_ends_the_stream(self):
        reply = HEAD[:-2] + b"Content-Length: 9\r\n\r\ndata: x\n\ndata: y\n\n"
        self.assertEqual(self.receive([reply], hang_up=False), (0, "message [] x\n", ""))

    def test_a_stream_has_no_limit_on_its_length(self):
        comments = (b":" + b"x" * 60000 + b"\n") * 150
        self.assertEqual(self.receive([HEAD + comments + b"data: x\n\n"]),
                         (0, "message [] x\n", ""))

    def test_an_interim_answer_is_skipped(self):
        self.assertEqual(self.receive([b"HTTP/1.1 103 Early Hints\r\n\r\n", HEAD, b"data: x\n\n"]),
                         (0, "message [] x\n", ""))

    def test_only_an_event_stream_is_accepted(self):
        def receive(fields):
            return self.receive([f"HTTP/1.1 200 OK\r\n{fields}\r\n\r\ndata: x\n\n".encode()])

        self.assertEqual(receive("content-type: Text/Event-Stream ; charset=utf-8"),
                         (0, "message [] x\n", ""))
        for fields, reason in [
                ("Content-Type: text/html", '"text/html", not text/event-stream'),
                ("Content-Type: text/event-streams", "not text/event-stream"),
                ("Server: test", '"", not text/event-stream'),
                ("Content-Type: text/event-stream\r\nContent-Encoding: gzip", "encoding: gzip")]:
            status, output, errors = receive(fields)
            self.assertEqual((status, output), (1, ""))
            self.assertIn(reason, errors)

    def test_bytes_that_are_not_utf_8_are_replaced(self):
        data = (b"\xc3\xa9\xe2\x82\xac\xf0\x9f\x98\x80 \xff \xc0\xaf \xe0\x80\x80 \xed\xa0\x80 "
                b"\xf4\x90\x80\x80 \xf0\x9f\x98x \xe2\x82")
        self.assertEqual(self.receive([HEAD + b"data: " + data + b"\n\n"]),
                         (0, f"message [] {data.decode(errors='replace')}\n", ""))

    def test_a_path_cannot_add_to_the_request(self):
        result = run("SSE_CLIENT", "127.0.0.1", 0, "/ HTTP/1.1\r\nCookie: x")
        self.assertEqual(result.returncode, 1)
        self.assertIn("PATH must", result.stderr)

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
