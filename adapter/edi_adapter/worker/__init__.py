"""The worker. `intake` gives each delivery to the `handler`, which has `deciding` record it and then publishes it.

`service` keeps a `session` with broker and ledger going. The `chores` run beside it.
"""
