"""Cornices, parapets, basement walls, footings and vaults (9.60-9.80)."""
