"""`edi-adapter replay`: finding receipts, deciding them again, and planning what may be sent on."""
