"""One module for each page: it reads the request, asks the ledger, and names a template."""
