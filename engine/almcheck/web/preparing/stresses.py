"""The policy's stresses."""
