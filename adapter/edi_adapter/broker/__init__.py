"""RabbitMQ: the topology, and how the adapter connects, consumes and publishes."""
