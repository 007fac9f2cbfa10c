"""What workers and operators write into the ledger."""
