"""SQLite and PostgreSQL, each behind the port in `ledger.database`."""
