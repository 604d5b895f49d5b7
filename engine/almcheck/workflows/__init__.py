"""What a user asks for. The command line and the Python interface are doors onto these."""
