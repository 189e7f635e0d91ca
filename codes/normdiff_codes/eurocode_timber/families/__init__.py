"""A module for each further kind. A pack that adds rules of its own has a module that wins."""
