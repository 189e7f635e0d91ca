"""A module for each further kind that both codes check in the same way."""
