"""Small processes between the broker and a gateway that speaks folders or HTTP. They never touch the ledger."""
