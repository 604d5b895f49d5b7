# Table 17: the time bands of the duration method. Their edges are in months: 1.9 years is 22.8.
time_bands:
  - id: band-1m
    cite: para 8.3.9, Table 17
    source: NCAF Master Circular of 1 July 2011
    says: "1 month or less: yields are taken to move by 1.00 of a percentage point."
    when: {band_months: {up_to: 1}}
    label: 1 month or less
    zone: 1
    yield_change: 1
    examples:
      - name: its last day
        given: {kind: derivative_leg, direction: long, amount: 10000, maturity_date: 2026-10-31, modified_duration: 1}
        then: {general_market_risk: 100, band: band-1m, zone: 1}

  - id: band-3m
    cite: para 8.3.9, Table 17
    source: NCAF Master Circular of 1 July 2011
    says: "1 to 3 months: yields are taken to move by 1.00 of a percentage point."
    when: {band_months: {over: 1, up_to: 3}}
    label: 1 to 3 months
    zone: 1
    yield_change: 1
    examples:
      - name: its first day
        given: {kind: derivative_leg, direction: long, amount: 10000, maturity_date: 2026-11-01, modified_duration: 1}
        then: {general_market_risk: 100, band: band-3m, zone: 1}
      - name: its last day
        given: {kind: derivative_leg, direction: long, amount: 10000, maturity_date: 2026-12-31, modified_duration: 1}
        then: {general_market_risk: 100, band: band-3m, zone: 1}

  - id: band-6m
    cite: para 8.3.9, Table 17
    source: NCAF Master Circular of 1 July 2011
    says: "3 to 6 months: yields are taken to move by 1.00 of a percentage point."
    when: {band_months: {over: 3, up_to: 6}}
    label: 3 to 6 months
    zone: 1
    yield_change: 1
    examples:
      - name: its first day
        given: {kind: derivative_leg, direction: long, amount: 10000, maturity_date: 2027-01-01, modified_duration: 1}
        then: {general_market_risk: 100, band: band-6m, zone: 1}
      - name: its last day
        given: {kind: derivative_leg, direction: long, amount: 10000, maturity_date: 2027-03-31, modified_duration: 1}
        then: {general_market_risk: 100, band: band-6m, zone: 1}

  - id: band-12m
    cite: para 8.3.9, Table 17
    source: NCAF Master Circular of 1 July 2011
    says: "6 to 12 months: yields are taken to move by 1.00 of a percentage point."
    when: {band_months: {over: 6, up_to: 12}}
    label: 6 to 12 months
    zone: 1
    yield_change: 1
    examples:
      - name: its first day
        given: {kind: derivative_leg, direction: long, amount: 10000, maturity_date: 2027-04-01, modified_duration: 1}
        then: {general_market_risk: 100, band: band-12m, zone: 1}
      - name: its last day
        given: {kind: derivative_leg, direction: long, amount: 10000, maturity_date: 2027-09-30, modified_duration: 1}
        then: {general_market_risk: 100, band: band-12m, zone: 1}

  - id: band-1.9y
    cite: para 8.3.9, Table 17
    source: NCAF Master Circular of 1 July 2011
    says: "1.0 to 1.9 years: yields are taken to move by 0.90 of a percentage point."
    when: {band_months: {over: 12, up_to: 22.8}}
    label: 1.0 to 1.9 years
    zone: 2
    yield_change: 0.9
    examples:
      - name: its first day
        given: {kind: derivative_leg, direction: long, amount: 10000, maturity_date: 2027-10-01, modified_duration: 1}
        then: {general_market_risk: 90, band: band-1.9y, zone: 2}
      - name: its last day
        given: {kind: derivative_leg, direction: long, amount: 10000, maturity_date: 2028-08-24, modified_duration: 1}
        then: {general_market_risk: 90, band: band-1.9y, zone: 2}

  - id: band-2.8y
    cite: para 8.3.9, Table 17
    source: NCAF Master Circular of 1 July 2011
    says: "1.9 to 2.8 years: yields are taken to move by 0.80 of a percentage point."
    when: {band_months: {over: 22.8, up_to: 33.6}}
    label: 1.9 to 2.8 years
    zone: 2
    yield_change: 0.8
    examples:
      - name: its first day
        given: {kind: derivative_leg, direction: long, amount: 10000, maturity_date: 2028-08-25, modified_duration: 1}
        then: {general_market_risk: 80, band: band-2.8y, zone: 2}
      - name: its last day
        given: {kind: derivative_leg, direction: long, amount: 10000, maturity_date: 2029-07-18, modified_duration: 1}
        then: {general_market_risk: 80, band: band-2.8y, zone: 2}

  - id: band-3.6y
    cite: para 8.3.9, Table 17
    source: NCAF Master Circular of 1 July 2011
    says: "2.8 to 3.6 years: yields are taken to move by 0.75 of a percentage point."
    when: {band_months: {over: 33.6, up_to: 43.2}}
    label: 2.8 to 3.6 years
    zone: 2
    yield_change: 0.75
    examples:
      - name: its first day
        given: {kind: derivative_leg, direction: long, amount: 10000, maturity_date: 2029-07-19, modified_duration: 1}
        then: {general_market_risk: 75, band: band-3.6y, zone: 2}
      - name: its last day
        given: {kind: derivative_leg, direction: long, amount: 10000, maturity_date: 2030-05-06, modified_duration: 1}
        then: {general_market_risk: 75, band: band-3.6y, zone: 2}

  - id: band-4.3y
    cite: para 8.3.9, Table 17
    source: NCAF Master Circular of 1 July 2011
    says: "3.6 to 4.3 years: yields are taken to move by 0.75 of a percentage point."
    when: {band_months: {over: 43.2, up_to: 51.6}}
    label: 3.6 to 4.3 years
    zone: 3
    yield_change: 0.75
    examples:
      - name: its first day
        given: {kind: derivative_leg, direction: long, amount: 10000, maturity_date: 2030-05-07, modified_duration: 1}
        then: {general_market_risk: 75, band: band-4.3y, zone: 3}
      - name: its last day
        given: {kind: derivative_leg, direction: long, amount: 10000, maturity_date: 2031-01-18, modified_duration: 1}
        then: {general_market_risk: 75, band: band-4.3y, zone: 3}

  - id: band-5.7y
    cite: para 8.3.9, Table 17
    source: NCAF Master Circular of 1 July 2011
    says: "4.3 to 5.7 years: yields are taken to move by 0.70 of a percentage point."
    when: {band_months: {over: 51.6, up_to: 68.4}}
    label: 4.3 to 5.7 years
    zone: 3
    yield_change: 0.7
    examples:
      - name: its first day
        given: {kind: derivative_leg, direction: long, amount: 10000, maturity_date: 2031-01-19, modified_duration: 1}
        then: {general_market_risk: 70, band: band-5.7y, zone: 3}
      - name: its last day
        given: {kind: derivative_leg, direction: long, amount: 10000, maturity_date: 2032-06-12, modified_duration: 1}
        then: {general_market_risk: 70, band: band-5.7y, zone: 3}

  - id: band-7.3y
    cite: para 8.3.9, Table 17
    source: NCAF Master Circular of 1 July 2011
    says: "5.7 to 7.3 years: yields are taken to move by 0.65 of a percentage point."
    when: {band_months: {over: 68.4, up_to: 87.6}}
    label: 5.7 to 7.3 years
    zone: 3
    yield_change: 0.65
    examples:
      - name: its first day
        given: {kind: derivative_leg, direction: long, amount: 10000, maturity_date: 2032-06-13, modified_duration: 1}
        then: {general_market_risk: 65, band: band-7.3y, zone: 3}
      - name: its last day
        given: {kind: derivative_leg, direction: long, amount: 10000, maturity_date: 2034-01-18, modified_duration: 1}
        then: {general_market_risk: 65, band: band-7.3y, zone: 3}

  - id: band-9.3y
    cite: para 8.3.9, Table 17
    source: NCAF Master Circular of 1 July 2011
    says: "7.3 to 9.3 years: yields are taken to move by 0.60 of a percentage point."
    when: {band_months: {over: 87.6, up_to: 111.6}}
    label: 7.3 to 9.3 years
    zone: 3
    yield_change: 0.6
    examples:
      - name: its first day
        given: {kind: derivative_leg, direction: long, amount: 10000, maturity_date: 2034-01-19, modified_duration: 1}
        then: {general_market_risk: 60, band: band-9.3y, zone: 3}
      - name: its last day
        given: {kind: derivative_leg, direction: long, amount: 10000, maturity_date: 2036-01-18, modified_duration: 1}
        then: {general_market_risk: 60, band: band-9.3y, zone: 3}

  - id: band-10.6y
    cite: para 8.3.9, Table 17
    source: NCAF Master Circular of 1 July 2011
    says: "9.3 to 10.6 years: yields are taken to move by 0.60 of a percentage point."
    when: {band_months: {over: 111.6, up_to: 127.2}}
    label: 9.3 to 10.6 years
    zone: 3
    yield_change: 0.6
    examples:
      - name: its first day
        given: {kind: derivative_leg, direction: long, amount: 10000, maturity_date: 2036-01-19, modified_duration: 1}
        then: {general_market_risk: 60, band: band-10.6y, zone: 3}
      - name: its last day
        given: {kind: derivative_leg, direction: long, amount: 10000, maturity_date: 2037-05-06, modified_duration: 1}
        then: {general_market_risk: 60, band: band-10.6y, zone: 3}

  - id: band-12y
    cite: para 8.3.9, Table 17
    source: NCAF Master Circular of 1 July 2011
    says: "10.6 to 12 years: yields are taken to move by 0.60 of a percentage point."
    when: {band_months: {over: 127.2, up_to: 144}}
    label: 10.6 to 12 years
    zone: 3
    yield_change: 0.6
    examples:
      - name: its first day
        given: {kind: derivative_leg, direction: long, amount: 10000, maturity_date: 2037-05-07, modified_duration: 1}
        then: {general_market_risk: 60, band: band-12y, zone: 3}
      - name: its last day
        given: {kind: derivative_leg, direction: long, amount: 10000, maturity_date: 2038-09-30, modified_duration: 1}
        then: {general_market_risk: 60, band: band-12y, zone: 3}

  - id: band-20y
    cite: para 8.3.9, Table 17
    source: NCAF Master Circular of 1 July 2011
    says: "12 to 20 years: yields are taken to move by 0.60 of a percentage point."
    when: {band_months: {over: 144, up_to: 240}}
    label: 12 to 20 years
    zone: 3
    yield_change: 0.6
    examples:
      - name: its first day
        given: {kind: derivative_leg, direction: long, amount: 10000, maturity_date: 2038-10-01, modified_duration: 1}
        then: {general_market_risk: 60, band: band-20y, zone: 3}
      - name: its last day
        given: {kind: derivative_leg, direction: long, amount: 10000, maturity_date: 2046-09-30, modified_duration: 1}
        then: {general_market_risk: 60, band: band-20y, zone: 3}

  - id: band-over-20y
    cite: para 8.3.9, Table 17
    source: NCAF Master Circular of 1 July 2011
    says: "Over 20 years: yields are taken to move by 0.60 of a percentage point."
    when: {band_months: {over: 240}}
    label: Over 20 years
    zone: 3
    yield_change: 0.6
    examples:
      - name: its first day
        given: {kind: derivative_leg, direction: long, amount: 10000, maturity_date: 2046-10-01, modified_duration: 1}
        then: {general_market_risk: 60, band: band-over-20y, zone: 3}
