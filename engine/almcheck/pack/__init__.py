"""The inspection pack: one zip from which an inspector can read the reports and work out every figure again.

`build` writes a pack, and `verify` tests one. To "re-perform" is an auditor's word for running the check again.
"""
