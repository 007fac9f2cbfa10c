"""Sample requests and JSON Schemas for one use case, so that nobody has to write one from the AHB."""
