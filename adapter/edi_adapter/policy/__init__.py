"""What becomes of a delivery. Nothing here reads a clock, a network or a random source."""
