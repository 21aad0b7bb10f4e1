"""No part of an event can start a field, or an event, of its own."""

import os
import subprocess
import unittest

from programs import PATIENCE_SECONDS


def formatted(*parts):
    """The text, or None if the event is refused. In bytes, so that line ends stay as they are."""
    result = subprocess.run([os.environ["SSE_FORMAT"]], input=b"\t".join(parts),
                            capture_output=True, timeout=PATIENCE_SECONDS)
    return None if result.returncode == 1 else result.stdout


class Format(unittest.TestCase):
    def test_every_kind_of_line_end_starts_a_data_field(self):
        self.assertEqual(formatted(b"1", b"note", b"a\revent: b\r\n c\n\r\rd\r"),
                         b"id: 1\nevent: note\ndata: a\ndata: event: b\ndata:  c\ndata: \n"
                         b"data: \ndata: d\ndata: \n\n")

    def test_what_the_format_cannot_carry_is_refused(self):
        for event_id, kind in [(b"1\n", b"a"), (b"1\r", b"a"), (b"1\0", b"a"),
                               (b"1", b"a\nid: 2"), (b"1", b"a\rid: 2")]:
            self.assertIsNone(formatted(event_id, kind, b"x"))
