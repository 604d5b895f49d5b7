rules:
  - id: swaps-receiving-fixed
    cite: para 4.2.5(ii); Appendix I, assets 13(ii)
    says: The fixed leg is an asset at maturity, and the floating leg a liability at its reset.
    note: The text puts a five-year swap in 5-7 years. The bucket table ends 3-5 years inclusively, and is followed.
    when: {head: interest_rate_swaps, direction: receive_fixed}
    slot:
      legs: [{side: asset, at: maturity_date}, {side: liability, at: reset_date}]
    yield: {curve: mibor}
    examples:
      - name: five years fixed against overnight
        given: {amount: 100, maturity_date: +5y, reset_date: +1d}
        then: {assets.5y: 100, liabilities.28d: 100}

  - id: swaps-paying-fixed
    cite: para 4.2.5(ii); Appendix I, assets 13(ii)
    says: The fixed leg is a liability at maturity, and the floating leg an asset at its reset.
    note: The text puts a five-year swap in 5-7 years. The bucket table ends 3-5 years inclusively, and is followed.
    when: {head: interest_rate_swaps, direction: pay_fixed}
    slot:
      legs: [{side: liability, at: maturity_date}, {side: asset, at: reset_date}]
    yield: {curve: mibor}
    examples:
      - name: five years fixed against overnight
        given: {amount: 100, maturity_date: +5y, reset_date: +1d}
        then: {liabilities.5y: 100, assets.28d: 100}

  - id: swaps-without-direction
    cite: para 4.2.5(ii)
    says: A swap's legs cannot be placed without knowing which one is received.
    when: {head: interest_rate_swaps, direction: [none, receive, pay, long, short]}
    slot:
      refuse:
        column: direction
        problem: does not say which way the contract runs
        remedy: Write receive_fixed or pay_fixed.
    examples:
      - name: a blank direction is refused
        given: {amount: 100, maturity_date: +5y, reset_date: +1d}
        then: {refused: direction}

  - id: currency-swap-legs-received
    cite: para 4.2.5(ii); Appendix I, assets 13(ii)
    says: The currency to be received is an asset in that currency, at maturity.
    note: A reset date is not used. Give a floating leg's next reset as a separate interest rate swap in that currency.
    when: {head: currency_swaps, direction: receive}
    slot:
      legs: [{side: asset, at: maturity_date}]
    yield: {curve: mibor}
    examples:
      - name: one dollar at 80 rupees
        settings: {fx: {USD: 80}}
        given: {amount: 1, currency: USD, maturity_date: +2y}
        then: {assets.3y: 80}

  - id: currency-swap-legs-paid
    cite: para 4.2.5(ii); Appendix I, assets 13(ii)
    says: The currency to be paid is a liability in that currency, at maturity.
    note: A reset date is not used. Give a floating leg's next reset as a separate interest rate swap in that currency.
    when: {head: currency_swaps, direction: pay}
    slot:
      legs: [{side: liability, at: maturity_date}]
    yield: {curve: mibor}
    examples:
      - name: the rupee leg
        given: {amount: 80, maturity_date: +2y}
        then: {liabilities.3y: 80}

  - id: currency-swaps-without-direction
    cite: para 4.2.5(ii)
    says: Each leg of a currency swap is a row, which must say whether it is received or paid.
    when: {head: currency_swaps, direction: [none, receive_fixed, pay_fixed, long, short]}
    slot:
      refuse: {column: direction, problem: does not say which way the contract runs, remedy: Write receive or pay.}
    examples:
      - name: a blank direction is refused
        given: {amount: 80, maturity_date: +2y}
        then: {refused: direction}

  - id: fras-bought
    cite: para 4.2.5(iii); Appendix I, assets 13(i)
    says: A long FRA is an asset at its start and a liability at its end.
    when: {head: fras, direction: long}
    slot:
      legs: [{side: asset, at: start_date}, {side: liability, at: maturity_date}]
    yield: {curve: mibor}
    examples:
      - name: three months against six
        given: {amount: 100, start_date: +3m, maturity_date: +6m}
        then: {assets.3m: 100, liabilities.6m: 100}

  - id: fras-sold
    cite: para 4.2.5(iii); Appendix I, assets 13(i)
    says: A short FRA is a liability at its start and an asset at its end.
    when: {head: fras, direction: short}
    slot:
      legs: [{side: liability, at: start_date}, {side: asset, at: maturity_date}]
    yield: {curve: mibor}
    examples:
      - name: three months against six
        given: {amount: 100, start_date: +3m, maturity_date: +6m}
        then: {liabilities.3m: 100, assets.6m: 100}

  - id: futures-bought
    cite: para 4.2.5(iii); Appendix I, assets 13(iii)
    says: A long future is a liability at delivery and an asset at the underlying's maturity.
    when: {head: interest_rate_futures, direction: long}
    slot:
      legs: [{side: liability, at: start_date}, {side: asset, at: maturity_date}]
    yield: {curve: mibor}
    examples:
      - name: three months against six
        given: {amount: 100, start_date: +3m, maturity_date: +6m}
        then: {liabilities.3m: 100, assets.6m: 100}

  - id: futures-sold
    cite: para 4.2.5(iii); Appendix I, assets 13(iii)
    says: A short future is an asset at delivery and a liability at the underlying's maturity.
    when: {head: interest_rate_futures, direction: short}
    slot:
      legs: [{side: asset, at: start_date}, {side: liability, at: maturity_date}]
    yield: {curve: mibor}
    examples:
      - name: three months against six
        given: {amount: 100, start_date: +3m, maturity_date: +6m}
        then: {assets.3m: 100, liabilities.6m: 100}

  - id: options-bought
    cite: para 4.2.5(iv)
    says: An option counts at its delta equivalent, as a long future on notional × delta.
    note: The text gives only the amount. The legs of a future are assumed.
    when: {head: interest_rate_options, direction: long}
    slot:
      legs: [{side: liability, at: start_date}, {side: asset, at: maturity_date}]
      scale_by: delta
    yield: {curve: mibor}
    examples:
      - name: a delta of 0.4
        given: {amount: 100, start_date: +3m, maturity_date: +6m, delta: 0.4}
        then: {liabilities.3m: 40, assets.6m: 40}
      - name: a put runs the other way
        given: {amount: 100, start_date: +3m, maturity_date: +6m, delta: -0.4}
        then: {assets.3m: 40, liabilities.6m: 40}

  - id: options-sold
    cite: para 4.2.5(iv)
    says: A written option counts at its delta equivalent, as a short future on notional × delta.
    note: The text gives only the amount. The legs of a future are assumed.
    when: {head: interest_rate_options, direction: short}
    slot:
      legs: [{side: asset, at: start_date}, {side: liability, at: maturity_date}]
      scale_by: delta
    yield: {curve: mibor}
    examples:
      - name: a delta of 0.4
        given: {amount: 100, start_date: +3m, maturity_date: +6m, delta: 0.4}
        then: {assets.3m: 40, liabilities.6m: 40}

  - id: forwards-without-direction
    cite: para 4.2.5(iii) and (iv)
    says: An FRA, future or option cannot be placed without knowing whether it is long or short.
    when:
      head: [fras, interest_rate_futures, interest_rate_options]
      direction: [none, receive_fixed, pay_fixed, receive, pay]
    slot:
      refuse: {column: direction, problem: does not say which way the contract runs, remedy: Write long or short.}
    examples:
      - name: a blank direction is refused
        given: {amount: 100, start_date: +3m, maturity_date: +6m}
        then: {refused: direction}
