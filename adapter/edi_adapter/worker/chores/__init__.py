"""What a worker does beside its deliveries. Any number of workers may do so at once."""
