"""A module for each further kind that all three codes check in the same way."""
