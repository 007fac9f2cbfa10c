"""Filling in all that an answer takes from its request, so that a backend adds only its decision."""
