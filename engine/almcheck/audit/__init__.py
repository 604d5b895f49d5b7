"""What an auditor hands in: observations, samples, the check of a written policy, and the lender's own forms."""
