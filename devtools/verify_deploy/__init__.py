"""`./dev verify-deploy`: the Kubernetes folders on a real API server, and the image on a real broker."""
