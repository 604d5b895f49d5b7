"""The audit report as a Word file that the auditor can edit."""
