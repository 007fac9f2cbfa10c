"""What workers, tools and the console read from the ledger."""
