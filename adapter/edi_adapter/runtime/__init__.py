"""What a process needs in order to run: tasks, the log, signals, TLS, HTTP ports, and seeds for our references."""
