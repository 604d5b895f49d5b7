# Securities that Table 16 leaves out. Each is refused unless the row brings the lender's own weight.
specific_risk:
  - id: specific-not-covered
    cite: para 8.3.5
    basis: assumption
    because: >-
      The amendments give no risk weight or charge for this kind of exposure, and a guessed figure could understate the
      capital required.
    says: Table 16 has no charge for other issuers.
    when: {counterparty: [consumer, gold_loan, education, other]}
    refuse:
      column: counterparty
      problem: is an issuer for which Table 16 has no charge
      remedy: Give the lender's own weight in risk_weight.
    own_weight: any
    examples:
      - name: it is refused
        given: {kind: security, category: hft, counterparty: other, amount: 10000, maturity_date: +3y, modified_duration: 0}
        then: {refused: counterparty}
      - name: the lender's own weight of 75 is used
        given: {kind: security, category: hft, counterparty: other, amount: 10000, maturity_date: +3y, modified_duration: 0, risk_weight: 75}
        then: {specific_risk: 675}

  - id: specific-short-rating
    cite: para 8.3.5
    basis: assumption
    because: >-
      The amendments give no risk weight or charge for this kind of exposure, and a guessed figure could understate the
      capital required.
    says: Table 16 has long-term ratings only.
    when:
      counterparty: [foreign_sovereign, corporate, financial_institution, foreign_corporate, foreign_pse, securitisation, securitisation_cre]
      rating: [A1+, A1, A2, A3, A4]
    refuse:
      column: rating
      problem: is a short-term rating, which Table 16 does not have
      remedy: Give the long-term rating, or a risk_weight.
    own_weight: any
    examples:
      - name: it is refused
        given: {kind: security, category: hft, counterparty: corporate, amount: 10000, maturity_date: +3y, modified_duration: 0, rating: P1+}
        then: {refused: rating}
      - name: the lender's own weight of 75 is used
        given: {kind: security, category: hft, counterparty: corporate, amount: 10000, maturity_date: +3y, modified_duration: 0, rating: P1+, risk_weight: 75}
        then: {specific_risk: 675}

  - id: specific-non-performing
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
        given: {kind: security, category: hft, counterparty: corporate, amount: 10000, maturity_date: +3y, modified_duration: 0, asset_class: doubtful}
        then: {refused: asset_class}
      - name: the lender's own weight of 75 is used
        given: {kind: security, category: hft, counterparty: corporate, amount: 10000,
                maturity_date: +3y, modified_duration: 0, asset_class: doubtful, risk_weight: 75}
        then: {specific_risk: 675}

alternative_charges:
  - id: alternative-not-covered
    cite: para 8.3.5
    basis: assumption
    because: >-
      The amendments give no risk weight or charge for this kind of exposure, and a guessed figure could understate the
      capital required.
    says: Table 16 has no charge for other issuers.
    when: {counterparty: [consumer, gold_loan, education, other]}
    refuse:
      column: counterparty
      problem: is an issuer for which Table 16 has no charge
      remedy: Give the lender's own weight in risk_weight.
    own_weight: any
    examples:
      - name: it is refused
        given: {kind: security, category: afs, counterparty: other, amount: 10000, maturity_date: +3y, modified_duration: 0}
        then: {refused: counterparty}
      - name: the lender's own weight of 75 is used
        given: {kind: security, category: afs, counterparty: other, amount: 10000, maturity_date: +3y, modified_duration: 0, risk_weight: 75}
        then: {alternative_charge: 675}

  - id: alternative-short-rating
    cite: para 8.3.5
    basis: assumption
    because: >-
      The amendments give no risk weight or charge for this kind of exposure, and a guessed figure could understate the
      capital required.
    says: Table 16 has long-term ratings only.
    when:
      counterparty: [foreign_sovereign, corporate, financial_institution, foreign_corporate, foreign_pse, securitisation, securitisation_cre]
      rating: [A1+, A1, A2, A3, A4]
    refuse:
      column: rating
      problem: is a short-term rating, which Table 16 does not have
      remedy: Give the long-term rating, or a risk_weight.
    own_weight: any
    examples:
      - name: it is refused
        given: {kind: security, category: afs, counterparty: corporate, amount: 10000, maturity_date: +3y, modified_duration: 0, rating: P1+}
        then: {refused: rating}
      - name: the lender's own weight of 75 is used
        given: {kind: security, category: afs, counterparty: corporate, amount: 10000, maturity_date: +3y, modified_duration: 0, rating: P1+, risk_weight: 75}
        then: {alternative_charge: 675}

  - id: alternative-non-performing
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
        given: {kind: security, category: afs, counterparty: corporate, amount: 10000, maturity_date: +3y, modified_duration: 0, asset_class: doubtful}
        then: {refused: asset_class}
      - name: the lender's own weight of 75 is used
        given: {kind: security, category: afs, counterparty: corporate, amount: 10000,
                maturity_date: +3y, modified_duration: 0, asset_class: doubtful, risk_weight: 75}
        then: {alternative_charge: 675}
