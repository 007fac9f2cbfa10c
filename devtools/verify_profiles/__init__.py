"""Comparing the loaded profiles with BDEW's XML, through a reader that shares no code with the importer."""
