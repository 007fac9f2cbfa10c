"""ISO 9735 version 3: bytes to segments and back."""
