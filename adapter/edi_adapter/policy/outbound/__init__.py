"""What a backend asks us to send: a request in JSON, a ready file, or the APERAK for its verdict."""
