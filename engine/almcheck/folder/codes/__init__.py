"""What the third step shows of each product code and ledger code. `folder.heads` saves the user's choices.

reading     `code_survey` and `ledger_survey` read a table, and `coded_table` sees it as a list of codes
listing     `code_lists` picks and orders the codes, and `head_notes` says what each one lacks
proposing   `head_grounds` says what a proposal rests on, and `head_memory` keeps a repayment in step with its head
judging     `trial_slotting` and `head_balance` find what a run would refuse or doubt, and `head_status` sums it up
"""
