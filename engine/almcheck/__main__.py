"""`python -m almcheck`, for a machine whose PATH lacks the script."""

from almcheck.cli.main import main

main()
