"""Turning BDEW's MIG and AHB, as XML, into profiles. docs/profiles.md describes the way."""
