"""What the ledger and the profiles know, put into words for the terminal and the console alike. No I/O."""
