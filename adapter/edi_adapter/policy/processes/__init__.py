"""Requests and their business answers: what names what, by when it is due, and what the backend is told."""
