"""What people read: the offline page, figures, and tables for other programs."""
