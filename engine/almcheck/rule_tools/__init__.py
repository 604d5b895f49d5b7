"""Tools for those who read and write rulebooks: show, lint, test, diff and the reference pages."""
