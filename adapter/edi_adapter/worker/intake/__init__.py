"""Taking deliveries and reports from the broker, and acking them."""
