"""The parts of a file's page, as data for the templates. No I/O."""
