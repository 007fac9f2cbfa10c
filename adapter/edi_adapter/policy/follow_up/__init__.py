"""What follows a file of ours: the partner's answer, or the event that it is overdue."""
