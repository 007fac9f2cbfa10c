"""EDI@Energy messages: read, validate, decode and encode."""
