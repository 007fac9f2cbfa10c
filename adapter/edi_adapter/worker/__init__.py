"""The worker. `intake` gives each delivery to the `handler`, which has the `decider` record it and then publishes it.

`service` keeps a `session` with broker and ledger going. `retries`, `housekeeping`, `pruner` and `queue_gauges` run
beside it.
"""
