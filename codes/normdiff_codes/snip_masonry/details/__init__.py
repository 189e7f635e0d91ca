"""The limits on materials and details."""
