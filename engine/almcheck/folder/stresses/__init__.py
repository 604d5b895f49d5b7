"""The policy's stresses on the page.

`drafts` holds one as its form has it, `words` says what it does, and `saving` checks it and writes it into the policy.
"""
