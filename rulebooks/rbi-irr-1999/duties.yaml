# The guidelines of 1999 are known only from column 3 of Appendix I. It leaves these matters to the bank.
shared:
  slotting: &slotting {group: Slotting that is left to the bank}

duties:
  - id: deposit_behaviour
    <<: *slotting
    title: The sensitivity of savings and current deposits
    cite: Appendix I, column 3, liabilities 4(ii)
    says: A bank that can estimate how these deposits respond to the market may slot them by that estimate.
    optional: true
    topics: [behaviour]
  - id: repricing_of_advances
    <<: *slotting
    title: When advances reprice
    cite: Appendix I, column 3, assets 5(ii) and 5(iii)
    says: >-
      The bank should take a view on where its funding rates are going, and slot cash credit and term loans by the time
      that it takes to change its lending rate.
    search: [[plr|prime lending rate|lending rate|base rate, repric*|reset*|bucket|time taken|lag]]
