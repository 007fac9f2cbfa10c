"""CONTRL and APERAK, written and read."""
