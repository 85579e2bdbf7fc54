"""A reviewer's corrections to a finished fit."""
