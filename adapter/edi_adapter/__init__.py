"""The worker and its tools. The rules are in `edi_adapter.policy`; all else is the shell around them."""
