# The heads to which almcheck itself posts an amount. They are names of these rulebooks, and no text's.
head_roles:
  # A deal that is tried out is paid through this head, unless it names another.
  cash: cash
  # When the ALCO's paper says what moved a limit, these and cash are the other side of what is paid and received.
  cash_at_bank: [bank_current_accounts]
  # The gain or loss on a sale goes here.
  reserves: reserves
  # What the ledger holds under loan_provisions, and no non-performing row carries, stands here.
  provisions: provisions
  # The page offers one of these for a new deal: the one that comes first among the rulebook's heads.
  usual_funding: [term_borrowings, term_deposits]
