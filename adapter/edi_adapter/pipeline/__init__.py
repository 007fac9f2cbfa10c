"""The steps of a delivery that the worker and the tools share: reading it, deciding it, and publishing its outputs."""
