"""The ledger: what came, what was decided, and the outbox. `ledger.Ledger` is the way in."""
