# Claims to which the amendments give no weight. Each is refused unless the row brings the lender's own.
risk_weights:
  - id: weight-not-covered
    cite: items 1 to 19
    basis: assumption
    because: >-
      The amendments give no risk weight or charge for this kind of exposure, and a guessed figure could understate the
      capital required.
    says: >-
      The amendments give no banking-book weight to foreign sovereigns, securitised debt or any counterparty that they
      do not name.
    when: {counterparty: [foreign_sovereign, securitisation, securitisation_cre, other]}
    refuse:
      column: counterparty
      problem: is a counterparty to which the text gives no risk weight
      remedy: Give the lender's own weight in risk_weight.
    own_weight: any
    examples:
      - name: it is refused
        given: {kind: loan, counterparty: other, amount: 10000}
        then: {refused: counterparty}
      - name: the lender's own weight of 75 is used
        given: {kind: loan, counterparty: other, amount: 10000, risk_weight: 75}
        then: {credit_rwa: 7500}

  - id: weight-institution
    cite: para 4.4.8
    basis: assumption
    because: >-
      The amendments give no risk weight or charge for this kind of exposure, and a guessed figure could understate the
      capital required.
    says: Of claims on financial institutions, the amendments weight only capital instruments.
    when: {counterparty: financial_institution, capital_instrument: "no"}
    refuse:
      column: counterparty
      problem: has a weight in the text only for its capital instruments
      remedy: Give the lender's own weight in risk_weight.
    own_weight: any
    examples:
      - name: it is refused
        given: {kind: loan, counterparty: financial_institution, amount: 10000}
        then: {refused: counterparty}
      - name: the lender's own weight of 75 is used
        given: {kind: loan, counterparty: financial_institution, amount: 10000, risk_weight: 75}
        then: {credit_rwa: 7500}

  - id: weight-foreign-short
    cite: Tables 3 and 7
    basis: assumption
    because: >-
      The amendments give no risk weight or charge for this kind of exposure, and a guessed figure could understate the
      capital required.
    says: The tables for foreign borrowers have long-term ratings only.
    when: {counterparty: [foreign_corporate, foreign_pse], rating: [A1+, A1, A2, A3, A4]}
    refuse:
      column: rating
      problem: is a short-term rating, which Tables 3 and 7 do not have
      remedy: Give the long-term rating, or a risk_weight.
    own_weight: any
    examples:
      - name: it is refused
        given: {kind: loan, counterparty: foreign_corporate, amount: 10000, rating: A-2}
        then: {refused: rating}
      - name: the lender's own weight of 75 is used
        given: {kind: loan, counterparty: foreign_corporate, amount: 10000, rating: A-2, risk_weight: 75}
        then: {credit_rwa: 7500}

  - id: weight-equity
    cite: items 1 to 19
    basis: assumption
    because: >-
      The amendments give no risk weight or charge for this kind of exposure, and a guessed figure could understate the
      capital required.
    says: The amendments give no weight to banking-book equity, other than in banks and financial institutions.
    when: {counterparty: equity}
    refuse:
      column: kind
      problem: is held to maturity, and the text weights such equity only in banks and financial institutions
      remedy: Give the lender's own weight in risk_weight, or a category of afs or hft.
    own_weight: any
    examples:
      - name: it is refused
        given: {kind: equity, counterparty: corporate, amount: 10000}
        then: {refused: kind}
      - name: the lender's own weight of 75 is used
        given: {kind: equity, counterparty: corporate, amount: 10000, risk_weight: 75}
        then: {credit_rwa: 7500}

  - id: weight-non-performing
    cite: items 1 to 19
    basis: assumption
    because: >-
      The amendments give no risk weight or charge for this kind of exposure, and a guessed figure could understate the
      capital required.
    says: The amendments do not cover non-performing assets.
    when: {counterparty: non_performing}
    refuse:
      column: asset_class
      problem: is non-performing, which the text does not cover
      remedy: Give the lender's own weight in risk_weight, and the amount net of specific provisions.
    own_weight: any
    examples:
      - name: it is refused
        given: {kind: loan, counterparty: corporate, amount: 10000, asset_class: doubtful}
        then: {refused: asset_class}
      - name: the lender's own weight of 75 is used
        given: {kind: loan, counterparty: corporate, amount: 10000, asset_class: doubtful, risk_weight: 75}
        then: {credit_rwa: 7500}
