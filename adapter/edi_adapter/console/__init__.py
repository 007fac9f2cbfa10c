"""The clerks' web pages on the ledger. `pages` answer requests, and `views` prepare a file for the templates."""
