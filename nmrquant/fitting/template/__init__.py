"""The template fit: one posterior over which compound owns which signal. docs/fitting.md has the equations."""
