"""The parts of astream.py."""
