"""What keeps the ledger in order: the sweep, indexing, pruning and erasure."""
