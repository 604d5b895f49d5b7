# Risk weights, in per cent, of claims on Indian governments.
risk_weights:
  - id: weight-central-government
    cite: paras 5.2.1 and 5.2.3
    source: NCAF Master Circular of 1 July 2011
    says: >-
      Claims on the central government, the Reserve Bank, DICGC and CGTSI, and claims that the central government
      guarantees: nil.
    when: {counterparty: [central_government, central_guaranteed]}
    percent: 0
    examples:
      - name: a direct claim
        given: {kind: loan, counterparty: central_government, amount: 10000}
        then: {credit_rwa: 0}
      - name: a guaranteed claim
        given: {kind: loan, counterparty: central_guaranteed, amount: 10000}
        then: {credit_rwa: 0}

  - id: weight-state-government
    cite: para 5.2.2
    says: "Loans and overdrafts to a state government, and its securities: nil."
    when: {counterparty: state_government}
    percent: 0
    examples:
      - name: a direct loan
        given: {kind: loan, counterparty: state_government, amount: 10000}
        then: {credit_rwa: 0}

  - id: weight-state-guaranteed
    cite: para 5.2.2
    says: "Claims that a state government guarantees: 20%."
    when: {counterparty: state_guaranteed}
    percent: 20
    examples:
      - name: a guaranteed loan
        given: {kind: loan, counterparty: state_guaranteed, amount: 10000}
        then: {credit_rwa: 2000}
