"""Which field of a payload each row and element has. It serves both directions."""
