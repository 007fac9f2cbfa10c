"""The contract for other programs, as an AsyncAPI 3 document."""
