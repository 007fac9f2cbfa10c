"""The stored format: how an entry becomes rows and packed bytes. No I/O."""
