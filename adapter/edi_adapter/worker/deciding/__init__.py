"""Deciding and recording a delivery, on the loop or in a process of its own."""
