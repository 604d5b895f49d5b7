"""The returns that the lender filed, and the sheet that holds each."""
