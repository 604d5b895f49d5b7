# Table 17: the time bands of the duration method. Their edges are in months: 1.9 years is 22.8.
time_bands:
  - table: Table 17, time bands and assumed changes in yield
    each_cell:
      id: band-{row}
      cite: para 8.3.9, Table 17
      source: NCAF Master Circular of 1 July 2011
      says: "{label}: yields are taken to move by {yield_change} of a percentage point."
    rows:
      1m:       {label: 1 month or less,   zone: 1, yield_change: 1.00, when: {band_months: {up_to: 1}}}
      3m:       {label: 1 to 3 months,     zone: 1, yield_change: 1.00, when: {band_months: {over: 1, up_to: 3}}}
      6m:       {label: 3 to 6 months,     zone: 1, yield_change: 1.00, when: {band_months: {over: 3, up_to: 6}}}
      12m:      {label: 6 to 12 months,    zone: 1, yield_change: 1.00, when: {band_months: {over: 6, up_to: 12}}}
      1.9y:     {label: 1.0 to 1.9 years,  zone: 2, yield_change: 0.90, when: {band_months: {over: 12, up_to: 22.8}}}
      2.8y:     {label: 1.9 to 2.8 years,  zone: 2, yield_change: 0.80, when: {band_months: {over: 22.8, up_to: 33.6}}}
      3.6y:     {label: 2.8 to 3.6 years,  zone: 2, yield_change: 0.75, when: {band_months: {over: 33.6, up_to: 43.2}}}
      4.3y:     {label: 3.6 to 4.3 years,  zone: 3, yield_change: 0.75, when: {band_months: {over: 43.2, up_to: 51.6}}}
      5.7y:     {label: 4.3 to 5.7 years,  zone: 3, yield_change: 0.70, when: {band_months: {over: 51.6, up_to: 68.4}}}
      7.3y:     {label: 5.7 to 7.3 years,  zone: 3, yield_change: 0.65, when: {band_months: {over: 68.4, up_to: 87.6}}}
      9.3y:     {label: 7.3 to 9.3 years,  zone: 3, yield_change: 0.60, when: {band_months: {over: 87.6, up_to: 111.6}}}
      10.6y:    {label: 9.3 to 10.6 years, zone: 3, yield_change: 0.60, when: {band_months: {over: 111.6, up_to: 127.2}}}
      12y:      {label: 10.6 to 12 years,  zone: 3, yield_change: 0.60, when: {band_months: {over: 127.2, up_to: 144}}}
      20y:      {label: 12 to 20 years,    zone: 3, yield_change: 0.60, when: {band_months: {over: 144, up_to: 240}}}
      over-20y: {label: Over 20 years,     zone: 3, yield_change: 0.60, when: {band_months: {over: 240}}}

    examples:
      given: {kind: derivative_leg, direction: long, amount: 10000, modified_duration: 1}
      cases:
        - [cell,          name,          maturity_date, then]
        - [band-1m,       its last day,  2026-10-31,    {general_market_risk: 100, band: band-1m, zone: 1}]
        - [band-3m,       its first day, 2026-11-01,    {general_market_risk: 100, band: band-3m, zone: 1}]
        - [band-3m,       its last day,  2026-12-31,    {general_market_risk: 100, band: band-3m, zone: 1}]
        - [band-6m,       its first day, 2027-01-01,    {general_market_risk: 100, band: band-6m, zone: 1}]
        - [band-6m,       its last day,  2027-03-31,    {general_market_risk: 100, band: band-6m, zone: 1}]
        - [band-12m,      its first day, 2027-04-01,    {general_market_risk: 100, band: band-12m, zone: 1}]
        - [band-12m,      its last day,  2027-09-30,    {general_market_risk: 100, band: band-12m, zone: 1}]
        - [band-1.9y,     its first day, 2027-10-01,    {general_market_risk: 90, band: band-1.9y, zone: 2}]
        - [band-1.9y,     its last day,  2028-08-24,    {general_market_risk: 90, band: band-1.9y, zone: 2}]
        - [band-2.8y,     its first day, 2028-08-25,    {general_market_risk: 80, band: band-2.8y, zone: 2}]
        - [band-2.8y,     its last day,  2029-07-18,    {general_market_risk: 80, band: band-2.8y, zone: 2}]
        - [band-3.6y,     its first day, 2029-07-19,    {general_market_risk: 75, band: band-3.6y, zone: 2}]
        - [band-3.6y,     its last day,  2030-05-06,    {general_market_risk: 75, band: band-3.6y, zone: 2}]
        - [band-4.3y,     its first day, 2030-05-07,    {general_market_risk: 75, band: band-4.3y, zone: 3}]
        - [band-4.3y,     its last day,  2031-01-18,    {general_market_risk: 75, band: band-4.3y, zone: 3}]
        - [band-5.7y,     its first day, 2031-01-19,    {general_market_risk: 70, band: band-5.7y, zone: 3}]
        - [band-5.7y,     its last day,  2032-06-12,    {general_market_risk: 70, band: band-5.7y, zone: 3}]
        - [band-7.3y,     its first day, 2032-06-13,    {general_market_risk: 65, band: band-7.3y, zone: 3}]
        - [band-7.3y,     its last day,  2034-01-18,    {general_market_risk: 65, band: band-7.3y, zone: 3}]
        - [band-9.3y,     its first day, 2034-01-19,    {general_market_risk: 60, band: band-9.3y, zone: 3}]
        - [band-9.3y,     its last day,  2036-01-18,    {general_market_risk: 60, band: band-9.3y, zone: 3}]
        - [band-10.6y,    its first day, 2036-01-19,    {general_market_risk: 60, band: band-10.6y, zone: 3}]
        - [band-10.6y,    its last day,  2037-05-06,    {general_market_risk: 60, band: band-10.6y, zone: 3}]
        - [band-12y,      its first day, 2037-05-07,    {general_market_risk: 60, band: band-12y, zone: 3}]
        - [band-12y,      its last day,  2038-09-30,    {general_market_risk: 60, band: band-12y, zone: 3}]
        - [band-20y,      its first day, 2038-10-01,    {general_market_risk: 60, band: band-20y, zone: 3}]
        - [band-20y,      its last day,  2046-09-30,    {general_market_risk: 60, band: band-20y, zone: 3}]
        - [band-over-20y, its first day, 2046-10-01,    {general_market_risk: 60, band: band-over-20y, zone: 3}]
