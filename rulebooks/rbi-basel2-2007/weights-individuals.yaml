# Risk weights, in per cent, of consumer credit, gold loans and education loans. Amounts are rupees.
risk_weights:
  - id: weight-consumer-usual
    cite: para 5.13.3
    says: >-
      Consumer credit, with personal loans and card dues, after any gold or other collateral, unless its rating calls
      for more: 125%.
    when: {counterparty: consumer, rating: [AAA, AA, A, BBB, A1+, A1, A2, A3, none]}
    percent: 125
    examples:
      - name: rated AAA
        given: {kind: loan, counterparty: consumer, amount: 10000, rating: AAA}
        then: {credit_rwa: 12500}
      - name: unrated
        given: {kind: loan, counterparty: consumer, amount: 10000}
        then: {credit_rwa: 12500}

  - id: weight-consumer-low-rated
    cite: para 5.13.3
    says: >-
      Consumer credit, with personal loans and card dues, after any gold or other collateral, rated BB or below: 150%.
    when: {counterparty: consumer, rating: [BB, B, below_B, A4]}
    percent: 150
    examples:
      - name: rated BB
        given: {kind: loan, counterparty: consumer, amount: 10000, rating: BB}
        then: {credit_rwa: 15000}
      - name: rated A4
        given: {kind: loan, counterparty: consumer, amount: 10000, rating: A4}
        then: {credit_rwa: 15000}

  - id: weight-small-gold-loan
    cite: para 5.13.3
    says: >-
      A loan of up to Rs 1 lakh against gold or silver ornaments: 50% of the whole loan, with no relief for
      collateral.
    note: >-
      The amended paragraph keeps this concession beside its new sentence on gold as collateral; the 2011 master
      circular has only the new sentence. A row claims the concession by naming gold_loan, and the other treatment by
      naming consumer.
    when: {counterparty: gold_loan, amount: {up_to: 100000}}
    percent: 50
    takes_collateral: false
    examples:
      - name: exactly a lakh
        given: {kind: loan, counterparty: gold_loan, amount: 100000, collateral: gold, collateral_amount: 150000}
        then: {credit_rwa: 50000}

  - id: weight-large-gold-loan
    cite: para 5.13.3
    says: "A larger personal loan against gold: 125% of what is left after the collateral."
    when: {counterparty: gold_loan, amount: {over: 100000}, rating: [AAA, AA, A, BBB, A1+, A1, A2, A3, none]}
    percent: 125
    examples:
      - name: a paisa over a lakh
        given: {kind: loan, counterparty: gold_loan, amount: 100000.01}
        then: {credit_rwa: 125000.01}
      - name: after gold less 15%
        given: {kind: loan, counterparty: gold_loan, amount: 200000, collateral: gold, collateral_amount: 200000, holding_days: 10}
        then: {credit_rwa: 37500}

  - id: weight-large-gold-loan-low-rated
    cite: para 5.13.3
    says: "The same, where the borrower is rated BB or below: 150%."
    when: {counterparty: gold_loan, amount: {over: 100000}, rating: [BB, B, below_B, A4]}
    percent: 150
    examples:
      - name: a paisa over a lakh, rated BB
        given: {kind: loan, counterparty: gold_loan, amount: 100000.01, rating: BB}
        then: {credit_rwa: 150000.02}

  - id: weight-education
    cite: paras 5.9.1 and 5.9.3
    source: NCAF Master Circular of 1 July 2011
    basis: assumption
    because: >-
      The amendment takes education loans out of consumer credit and gives them no weight. The master circular lists
      them as regulatory retail; that the portfolio is granular enough is taken on trust.
    says: "An education loan of up to Rs 5 crore is regulatory retail: 75%."
    when: {counterparty: education, amount: {up_to: 50000000}}
    percent: 75
    examples:
      - name: exactly five crore
        given: {kind: loan, counterparty: education, amount: 50000000}
        then: {credit_rwa: 37500000}

  - id: weight-large-education
    cite: para 5.9.3(iv)
    source: NCAF Master Circular of 1 July 2011
    says: A larger education loan is not regulatory retail, and the amendments give it no weight.
    when: {counterparty: education, amount: {over: 50000000}}
    refuse:
      column: amount
      problem: is too large for an education loan to count as regulatory retail
      remedy: Give the lender's own weight in risk_weight.
    own_weight: any
    examples:
      - name: a paisa over five crore
        given: {kind: loan, counterparty: education, amount: 50000000.01}
        then: {refused: amount}
