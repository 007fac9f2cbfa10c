"""What an operator does beside the running workers. The commands in `edi_adapter.cli` parse and print."""
