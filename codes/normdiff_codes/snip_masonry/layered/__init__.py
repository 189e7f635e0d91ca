"""Layered walls, their facing leaves and their ties."""
