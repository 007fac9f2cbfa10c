"""From an interchange to its payloads and findings."""
