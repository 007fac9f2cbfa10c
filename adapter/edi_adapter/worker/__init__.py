"""The worker. A delivery goes from `intake` to the `courier`, who takes it to the `decider` and then the `outbox`.

`service` keeps a `session` with broker and ledger going; `chores` and `queues` run beside it.
"""
