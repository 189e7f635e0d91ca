"""A module for each further kind that SP 64.13330 and the Kyrgyz code check in the same way."""
