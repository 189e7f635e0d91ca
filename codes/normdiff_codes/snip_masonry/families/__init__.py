"""A module for each further kind of member, which is loaded when such a member is met."""
