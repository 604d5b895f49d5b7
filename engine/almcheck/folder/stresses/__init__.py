"""The policy's stresses on the page.

`drafts` holds one as its form has it, with its `parts`. `words` says what it does, `values` reads what was typed, and
`saving` checks it and writes it into the policy. `scenarios` lists them together with the rulebook's.
"""
