"""The structs of each message type, and the ways from segments to them and back."""
