"""The echo server whose connections always say goodbye."""

import os
import socket
import subprocess
import unittest

from programs import PATIENCE_SECONDS


class Goodbye(unittest.TestCase):
    def setUp(self):
        self.server = self.enterContext(subprocess.Popen(
            [os.environ["GOODBYE_SERVER"]], stdout=subprocess.PIPE, text=True))
        self.addCleanup(self.server.kill)
        self.port = int(self.server.stdout.readline().split()[-1])

    def connect(self):
        """A client whose first line has been echoed, and the rest of what it receives."""
        client = self.enterContext(
            socket.create_connection(("127.0.0.1", self.port), PATIENCE_SECONDS))
        replies = self.enterContext(client.makefile())
        client.sendall(b"hello\n")
        self.assertEqual(replies.readline(), "hello\n")
        return client, replies

    def test_when_the_client_quits(self):
        client, replies = self.connect()
        client.sendall(b"quit\n")
        self.assertEqual(replies.read(), "goodbye\n")

    def test_when_the_client_stops_sending(self):
        client, replies = self.connect()
        client.shutdown(socket.SHUT_WR)
        self.assertEqual(replies.read(), "goodbye\n")

    def test_after_an_error(self):
        client, replies = self.connect()
        client.sendall(b"x" * 1024)
        self.assertEqual(replies.read(), "that line is too long\ngoodbye\n")

    def test_when_the_server_stops(self):
        clients = [self.connect() for _ in range(3)]
        self.server.terminate()
        self.assertEqual([replies.read() for _, replies in clients], ["goodbye\n"] * 3)
        self.assertEqual(self.server.wait(PATIENCE_SECONDS), 0)
