"""A partner's file: judging it, routing its Vorgänge, and choosing its replies."""
