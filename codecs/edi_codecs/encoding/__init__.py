"""From a request to an interchange."""
