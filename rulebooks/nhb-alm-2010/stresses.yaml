stresses:
  - {id: rise-200, cite: para 14.5}
  - {id: fall-200, cite: para 14.5}
  - {id: early-withdrawals, cite: para 15.2}
  - {id: collections-shortfall, cite: para 12.1}
  - {id: prepayments, cite: para 15.2}
  - id: own-trouble
    cite: paras 11.5 and 12.1
    because: The text asks for “what if” scenarios, and names none. The policy can replace this one.
  - id: market-trouble
    cite: paras 11.5 and 12.1
    because: >-
      The text warns that securities may not sell when the whole market moves one way, and gives no sizes. The haircuts
      on bonds and shares are RBI's baseline ones for banks' high-grade bonds and for their shares. The policy can
      replace this one.
  - id: combined
    cite: paras 11.5 and 12.1
    because: The text asks for “what if” scenarios, and does not say how they are combined.
