"""Checks asset-liability compliance of Indian banks and housing finance companies."""
