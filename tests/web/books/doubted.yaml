# Small books whose runs have findings and doubts. Each is a title, and then its files by name.
# Unless its settings say otherwise, a book is of 30 September 2026, under rbi-nbfc-alm-2025.

Accrued interest beside projected interest:
  alm.yaml: {positions: [positions.csv], rulebook: nhb-alm-2010}
  positions.csv: |
    head,amount,maturity_date,coupon,id
    term_loans,1200,2030-01-05,10,SOUND
    interest_payable,5,,,ODD

'Amounts out of scale: insured_amount':
  alm.yaml: {rulebook: rbi-bank-alm-2025, unit: crore, positions: [p.csv], prepare: [lcr], company: {ndtl: 100, slr_pct: 18}}
  p.csv: |
    id,head,amount,counterparty,relationship,digital,insured_amount
    D,savings_deposits,100,person,yes,no,500000
    C,cash,7,,,,
    F,fixed_assets,93,,,,

Arrears on liabilities:
  alm.yaml: {positions: [positions.csv], rulebook: nhb-alm-2010}
  positions.csv: |
    head,amount,maturity_date,coupon,overdue_amount,overdue_days,id
    term_loans,1200,2030-01-05,10,5,3,SOUND
    term_borrowings,1200,2030-01-05,10,5,3,ODD

Borrowings that are marked as no cash:
  alm.yaml: {company: {ndtl: 1000, slr_pct: 18}, positions: [positions.csv], prepare: [lcr, nsfr], rulebook: rbi-bank-alm-2025,
    trial_balance: {file: trial_balance.csv, fills: true}}
  positions.csv: |
    head,amount,maturity_date,coupon,counterparty
    cash,100,,,
    call_borrowings,50,2026-10-02,0,bank
  trial_balance.csv: |
    id,head,amount,due
    1,cash,30,non_cash
    2,cash,7,3d
    3,call_borrowings,9,non_cash

Cash flows without a position:
  alm.yaml: {cash_flows: cash_flows.csv, positions: [positions.csv], rulebook: nhb-alm-2010}
  cash_flows.csv: |
    id,date,principal,interest
    L1,2026-06-30,500,99
    L1,2028-09-30,2650,300
    L1,2026-10-10,0,
    L1,2027-03-31,1000,170
    l1,2027-01-01,5,
  positions.csv: |
    head,amount,maturity_date,id,coupon
    term_loans,3650,,L1,10

Certificates that their pool cannot repay:
  alm.yaml: {positions: [positions.csv]}
  positions.csv: |
    id,head,amount,maturity_date,coupon,repayment,pool
    R0,term_loans,9,2029-03-18,9,emi,P
    R1,other_borrowings,90,2030-01-12,8,,P
    R2,fixed_assets,81,,,,

Columns that were not read:
  alm.yaml: {positions: [positions.csv]}
  positions.csv: |
    head,amount,maturity_date,id,coupon,Put Dt
    bank_placements,100,2026-10-03,FD1,7,
    bonds,100,2029-10-03,NCD1,8,2026-10-05

Columns that were not read, again:
  alm.yaml: {unit: crore, positions: [{file: p.csv, columns: {id: Acct, amount: Bal, maturity_date: Mat}, constants: {
          coupon: 9, head: term_loans}, lookups: [{file: n.csv, key: Acct, optional: true}]}, q.csv]}
  n.csv: |
    Acct,Asset Classification
    A1,Doubtful
  p.csv: |
    Acct,Bal,Mat
    A1,100,2026-10-05
    A2,100,2036-10-05
  q.csv: |
    id,head,amount,maturity_date,coupon
    B,commercial_paper,100,2026-10-06,7
    E,equity_capital,100,,

Data later than the reporting date:
  alm.yaml: {positions: [positions.csv], rulebook: nhb-alm-2010}
  positions.csv: |
    head,amount,maturity_date,coupon,start_date,id
    term_loans,1200,2030-01-05,10,2020-01-01,SOUND
    term_loans,1200,2030-01-05,10,2030-01-06,ODD

Dates stated in the files:
  alm.yaml: {positions: [{columns: {market_value: Market value as on 31-03-2026}, file: book.csv}]}
  book.csv: |
    head,amount,maturity_date,id,coupon,Market value as on 31-03-2026
    other_securities,100,2026-10-03,FD1,7,100
    bonds,100,2029-10-03,NCD1,8,

Defeasance periods shorter than the policy's:
  alm.yaml: {policy: policy.yaml, positions: [positions.csv]}
  policy.yaml: |
    trading_book:
      defeasance_days:
        Bills: 2
        Corporate paper: 45
  positions.csv: |
    id,head,amount,maturity_date,coupon,listed,book,defeasance_days
    R0,other_securities,100,2029-03-18,0,yes,trading,5
    R1,commercial_paper,100,2026-10-05,0,,,
    R2,fixed_assets,0,,,,,

Distant next instalments:
  alm.yaml: {company: {crar: 21.5, previous_net_worth: 830, public_deposits: 880, risk_weighted_assets: 4186, statutory_holding: 140,
      tier1_capital: 840, tier2_capital: 60, total_assets: 5600}, fx: {JPY: 0.59}, net_interest_income: 190,
    net_worth: 880, positions: [positions.csv], unit: crore}
  positions.csv: |
    head,amount,maturity_date,id,coupon,repayment,instalment,market_value,modified_duration,asset_class,provision,start_date,frequency,maturity_amount,next_due_date
    cash,300,,TILL,,,,,,,,,,,
    term_loans,5200,2038-04-07,HOMES,9.4,emi,61.8,,,,,,,,
    other_securities,400,2031-08-21,BOND,7.1,,,396,3.9,,,,,,
    term_loans,140,2033-01-07,BAD,11,,,,,doubtful,40,,,,
    commercial_paper,250,2027-02-11,PAPER,0,,,,,,,2026-08-14,,,
    public_deposits,950,2028-11-02,FD,7.8,,,,,,,,0,1190,
    term_borrowings,3900,2033-06-15,LINE,8.3,equal_principal,48.2,,,,,,,,2027-10-15
    equity_capital,200,,SHARES,,,,,,,,,,,
    reserves,700,,SURPLUS,,,,,,,,,,,
    loan_commitments,180,2027-01-20,OFFERS,,,,,,,,,,,

Durations out of scale:
  alm.yaml: {positions: [positions.csv], rulebook: rbi-irr-2010}
  positions.csv: |
    id,head,amount,maturity_date,coupon,modified_duration
    R0,slr_securities,100,2052-03-31,7.1,2.2
    R1,reserves,100,,,

'Facts that are not used: depositor_consent':
  alm.yaml: {rulebook: rbi-basel2-2007, exposures: [exposures.csv]}
  exposures.csv: |
    kind,counterparty,amount,collateral,collateral_amount,holding_days,maturity_date,collateral_maturity_date,depositor_consent
    loan,corporate,100,nsc,100,10,2028-09-30,2026-10-31,yes

'Facts that are not used: maturity_date':
  alm.yaml: {positions: [positions.csv]}
  positions.csv: |
    id,head,amount,maturity_date,coupon
    FD,bank_current_accounts,100,2027-06-27,
    R1,commercial_paper,100,2026-10-05,0
    R2,fixed_assets,0,,

Files out of scale with the others:
  alm.yaml: {positions: [a.csv, {file: b.csv, unit: rupees}], unit: crore}
  a.csv: |
    head,amount,maturity_date,id,coupon,repayment,instalment,market_value,modified_duration,asset_class,provision,start_date,frequency,maturity_amount
    cash,300,,TILL,,,,,,,,,,
    term_loans,5200,2038-04-07,HOMES,9.4,emi,61.8,,,,,,,
    other_securities,400,2031-08-21,BOND,7.1,,,396,3.9,,,,,
    term_loans,140,2033-01-07,BAD,11,,,,,doubtful,40,,,
    commercial_paper,250,2027-02-11,PAPER,0,,,,,,,2026-08-14,,
    public_deposits,950,2028-11-02,FD,7.8,,,,,,,,0,1190
    term_borrowings,3900,2033-06-15,LINE,8.3,equal_principal,48.2,,,,,,,
    equity_capital,200,,SHARES,,,,,,,,,,
    reserves,700,,SURPLUS,,,,,,,,,,
    loan_commitments,180,2027-01-20,OFFERS,,,,,,,,,,
  b.csv: |
    head,amount,maturity_date,coupon
    term_loans,310,2035-01-01,9
    refinance,310,2026-10-03,7

First instalments that are off the schedule:
  alm.yaml: {positions: [positions.csv]}
  positions.csv: |
    id,head,amount,maturity_date,coupon,repayment,frequency,first_instalment_date
    R0,term_borrowings,120,2027-09-30,0,equal_principal,4,2024-01-05
    R1,fixed_assets,120,,,,,

Headings between the rows:
  alm.yaml: {positions: [{constants: {coupon: 8, head: bonds}, file: taken.csv}]}
  taken.csv: |
    id,amount,maturity_date
    Term loans from banks,,
    TL-1,500,2030-09-30

Headings between the rows, again:
  alm.yaml: {positions: [{constants: {coupon: 8, head: term_borrowings}, file: taken.csv}]}
  taken.csv: |
    id,amount,maturity_date
    Term loans from banks,,
    TL-1,500,2030-09-30

Hedges out of scale:
  alm.yaml: {fx: {USD: 90}, positions: [positions.csv]}
  positions.csv: |
    head,amount,maturity_date,id,currency,coupon,hedged_amount,hedged_coupon
    term_borrowings,10,2028-01-15,E1,USD,5,450,8

Housing finance for individuals does not rest on commercial real estate:
  alm.yaml: {company: {net_owned_fund: 0}, positions: [positions.csv], prepare: [hfc_limits]}
  positions.csv: |
    head,amount,maturity_date
    public_deposits,1000,2028-01-01

Implausible exchange rates:
  alm.yaml: {company: {crar: 0.18}, fx: {EUR: 0.0097}, net_interest_income: 2100, positions: [positions.csv]}
  positions.csv: |
    head,amount,maturity_date,coupon
    cash,70,,
    term_loans,610,2032-05-05,9.2

Instalments on bullet loans:
  alm.yaml: {positions: [positions.csv]}
  positions.csv: |
    id,head,amount,maturity_date,coupon,frequency,instalment
    R0,term_borrowings,1200,2028-09-05,0,12,50
    R1,fixed_assets,1200,,,,

Instalments that disagree with the rate and the term:
  alm.yaml: {duration_method: item, positions: [positions.csv], rulebook: rbi-irr-2010}
  positions.csv: |
    head,rate_type,reset_date,yield,amount,maturity_date,coupon,repayment,frequency,instalment
    term_loans,floating,2032-12-29,7.25,9859466.05,2027-01-17,18.81,emi,3,118313.59

Limits that cannot be broken:
  alm.yaml: {rulebook: nhb-alm-2010, unit: crore, positions: [positions.csv], policy: policy.yaml}
  policy.yaml: |
    approved: {by: Board, date: 2026-04-25}
    limits:
      cumulative_mismatch: {3y: 150}
  positions.csv: |
    id,head,amount,maturity_date,coupon
    CASH,cash,150,,
    HL-1,term_loans,850,2033-03-15,9
    CP-1,commercial_paper,100,2026-10-10,0
    NCD-1,bonds,700,2032-01-15,0
    EQ,equity_capital,200,,

Liquidity coverage ratio:
  alm.yaml: {filed: {lcr: {file: filed.csv}}, positions: [], rulebook: rbi-bank-alm-2025, unit: crore}
  filed.csv: |
    Total HQLA,200
    Total cash outflows,1000
    Total cash inflows,900
    Total net cash outflows,100
    Liquidity coverage ratio,200%

Mandatory securities need public deposits:
  alm.yaml: {company: {statutory_holding: 0}, positions: [positions.csv], prepare: [hfc_limits]}
  positions.csv: |
    head,amount,maturity_date,issuer,market_value
    mandatory_securities,100,2030-01-01,government,100
    mandatory_securities,-30,2030-01-01,government,30

Maturity amounts on contracts that pay interest earlier:
  alm.yaml: {positions: [positions.csv]}
  positions.csv: |
    id,head,amount,maturity_date,coupon,frequency,maturity_amount
    R0,public_deposits,100,2026-10-05,8,4,148
    R1,cash,100,,,,
    R2,fixed_assets,0,,,,

Maturity amounts that imply a higher rate:
  alm.yaml: {positions: [positions.csv]}
  positions.csv: |
    id,head,amount,maturity_date,coupon,frequency,start_date,maturity_amount
    R0,public_deposits,100,2028-03-31,9,0,2026-03-31,134.56
    R1,fixed_assets,100,,,,,

Maturity amounts without interest:
  alm.yaml: {positions: [positions.csv], rulebook: nhb-alm-2010}
  positions.csv: |
    head,amount,maturity_date,coupon,maturity_amount
    public_deposits,1000000,2027-03-31,8,1000000

Pooled loans whose certificates are not named:
  alm.yaml: {positions: [positions.csv]}
  positions.csv: |
    id,head,amount,maturity_date,coupon,pool
    R0,term_loans,100,2026-10-03,0,P
    R1,commercial_paper,100,2026-10-05,0,
    R2,fixed_assets,0,,,

Positions against the trial balance:
  alm.yaml: {positions: [positions.csv], trial_balance: {file: trial_balance.csv, fills: true}}
  positions.csv: |
    head,amount,maturity_date,coupon
    cash,10,,
    bonds,50,2026-10-02,0
  trial_balance.csv: |
    id,head,amount,due
    X,other_liabilities,5,

Provisions above the balance:
  alm.yaml: {positions: [positions.csv], rulebook: nhb-alm-2010}
  positions.csv: |
    head,amount,maturity_date,coupon,asset_class,provision,id
    term_loans,1200,2030-01-05,10,loss,1200,SOUND
    term_loans,1200,2030-01-05,10,loss,1200.01,ODD

Provisions out of scale:
  alm.yaml: {positions: [positions.csv], rulebook: nhb-alm-2010}
  positions.csv: |
    head,amount,maturity_date,coupon,asset_class,provision,id
    term_loans,1200,2030-01-05,10,loss,5,SOUND
    term_loans,1200,2030-01-05,10,,5,ODD

Rates written as fractions:
  alm.yaml: {curves: curves.csv, duration_method: item, positions: [positions.csv], rulebook: rbi-irr-2010}
  curves.csv: |
    curve,currency,tenor,rate
    gsec,INR,1y,7
    spread_A,INR,1y,7
  positions.csv: |
    head,yield,amount,maturity_date,coupon,repayment,frequency,instalment,first_instalment_date,moratorium_interest,day_count,interest_from_date
    term_loans,9,1000000,2026-10-08,0.44,emi,4,,2026-10-04,paid,actual_365,2026-09-27

Reinvestment to keep up the SLR:
  alm.yaml: {company: {ndtl: 1000, slr_pct: 18, tier1_capital: 1000000000}, positions: [positions.csv], prepare: [
      lcr, nsfr], rulebook: rbi-bank-alm-2025}
  positions.csv: |
    head,amount,maturity_date,coupon,counterparty,collateral,collateral_value,issuer,book,defeasance_days,held_for_slr,encumbered,encumbered_until,rating
    equity_capital,2000,,,,,,,,,,,,
    cash,200,,,,,,,,,,,,
    call_borrowings,694,2026-10-05,0,,,,,,,,,,
    repos,866,2027-04-18,0,bank,level_1,876,,,,,,,
    slr_securities,876,2030-03-31,0,,,,government,trading,1,no,yes,2027-04-18,
    slr_securities,120,2030-03-31,0,,,,government,trading,1,no,,,
    repos,355,2027-11-04,0,bank,level_2a,365,,,,,,,
    non_slr_securities,365,2030-03-31,0,,,,corporate,trading,1,no,yes,2027-11-04,AAA
    non_slr_securities,348,2030-03-31,0,,,,corporate,trading,1,no,,,AAA
    repos,504,2027-04-18,0,bank,level_2b,514,,,,,,,
    non_slr_securities,514,2030-03-31,0,,,,corporate,trading,1,no,yes,2027-04-18,A
    non_slr_securities,344,2030-03-31,0,,,,corporate,trading,1,no,,,A

Remarks and notes:
  alm.yaml: {positions: [{file: book.csv, lookups: [{file: register.csv, key: id, optional: true}]}]}
  book.csv: |
    head,amount,maturity_date,id,coupon
    bank_placements,100,2026-10-03,FD1,7
    bonds,100,2029-10-03,NCD1,8
  register.csv: |
    id,rating,Comments
    FD1,AAA,held as margin

Repeated ids:
  alm.yaml: {positions: [assets.csv, debts.csv, assets.csv, debts.csv]}
  assets.csv: |
    id,head,amount,maturity_date,coupon,repayment
    CASH,cash,388000000,,,
    HL-1,term_loans,1552000000,2034-12-17,10,emi
  debts.csv: |
    id,head,amount,maturity_date,coupon
    EQ,equity_capital,485000000,,
    NCD-1,bonds,1455000000,2036-04-30,8

Reset dates that are not used:
  alm.yaml: {positions: [positions.csv], rulebook: nhb-alm-2010}
  positions.csv: |
    head,amount,maturity_date,coupon,rate_type,reset_date,id
    term_loans,1200,2030-01-05,10,floating,2027-01-01,SOUND
    term_loans,1200,2030-01-05,10,,2027-01-01,ODD

Rows with no bulk:
  alm.yaml: {policy: policy.yaml, positions: [positions.csv], rulebook: rbi-bank-alm-2025}
  policy.yaml: |
    behaviour:
      term_deposits:
        splits:
          structural_liquidity:
            14d: 15
            1d: 5
            3y: 80
  positions.csv: |
    head,amount,maturity_date
    cash,193,
    term_deposits,300,2027-04-18
    term_deposits,200,2026-10-12
    term_deposits,200,2026-10-25
    term_deposits,800,2026-10-25
    term_deposits,700,2026-10-04

Scheduled interest that disagrees with the coupon:
  alm.yaml: {cash_flows: cash_flows.csv, positions: [positions.csv]}
  cash_flows.csv: |
    id,date,principal,interest
    T1,2026-10-05,90,900
  positions.csv: |
    id,head,amount,maturity_date,coupon
    T1,term_borrowings,90,2026-10-05,9
    R1,fixed_assets,90,,

Schedules that disagree with their rows:
  alm.yaml: {cash_flows: cash_flows.csv, positions: [positions.csv]}
  cash_flows.csv: |
    id,date,principal,interest
    T1,2027-10-05,90,
  positions.csv: |
    id,head,amount,maturity_date,coupon
    T1,term_borrowings,90,2026-10-05,9
    R1,fixed_assets,90,,

Schedules with every instalment on one day:
  alm.yaml: {cash_flows: cash_flows.csv, positions: [positions.csv]}
  cash_flows.csv: |
    id,date,principal,interest
    T1,2026-10-05,30,
    T1,2026-10-05,30,
    T1,2026-10-05,30,
  positions.csv: |
    id,head,amount,maturity_date,coupon
    T1,term_borrowings,90,2026-10-05,9
    R1,fixed_assets,90,,

Securities for sale are not in repo:
  alm.yaml: {positions: [positions.csv]}
  positions.csv: |
    head,amount,maturity_date,id,listed,defeasance_days
    other_securities,100,2030-01-01,GS,yes,2
    repos,90,2026-12-31,RP,,

Shares that look like fractions:
  alm.yaml: {fx: {USD: 90}, positions: [positions.csv]}
  positions.csv: |
    head,amount,maturity_date,id,coupon,own_share
    term_loans,880,2030-01-15,L1,0,0.2

Shocks not in basis points:
  alm.yaml: {rulebook: rbi-irr-2010, unit: crore, positions: [positions.csv], net_worth: 100, net_interest_income: 36,
    policy: policy.yaml}
  policy.yaml: |
    approved: {by: Board, date: 2026-04-25}
    limits:
      earnings_at_risk: {shock_bp: 1, max_pct: 5}
  positions.csv: |
    id,head,amount,maturity_date,coupon,yield,modified_duration
    GS-1,slr_securities,1200,2031-09-30,7,7,4
    TD-1,term_deposits,1100,2027-06-30,6,6,0.7
    EQ,equity_capital,40,,,,
    RES,reserves,60,,,,

Shocks not in basis points, again:
  alm.yaml: {company: {crar: 21.5, previous_net_worth: 830, public_deposits: 880, risk_weighted_assets: 4186, statutory_holding: 140,
      tier1_capital: 840, tier2_capital: 60, total_assets: 5600}, fx: {JPY: 0.59}, net_interest_income: 190,
    net_worth: 880, policy: policy.yaml, positions: [positions.csv], unit: crore}
  policy.yaml: |
    stresses:
    - id: run
      moves:
      - share_pct: 0.2
        to: 7d
        when:
          head: public_deposits
      shock_bp: 3
      title: A run
  positions.csv: |
    head,amount,maturity_date,id,coupon,repayment,instalment,market_value,modified_duration,asset_class,provision,start_date,frequency,maturity_amount
    cash,300,,TILL,,,,,,,,,,
    term_loans,5200,2038-04-07,HOMES,9.4,emi,61.8,,,,,,,
    other_securities,400,2031-08-21,BOND,7.1,,,396,3.9,,,,,
    term_loans,140,2033-01-07,BAD,11,,,,,doubtful,40,,,
    commercial_paper,250,2027-02-11,PAPER,0,,,,,,,2026-08-14,,
    public_deposits,950,2028-11-02,FD,7.8,,,,,,,,0,1190
    term_borrowings,3900,2033-06-15,LINE,8.3,equal_principal,48.2,,,,,,,
    equity_capital,200,,SHARES,,,,,,,,,,
    reserves,700,,SURPLUS,,,,,,,,,,
    loan_commitments,180,2027-01-20,OFFERS,,,,,,,,,,

Short-term paper with a long term:
  alm.yaml: {rulebook: nhb-alm-2010, as_of: 2025-09-30, unit: crore, positions: [positions.csv]}
  positions.csv: |
    id,head,amount,start_date,maturity_date,coupon
    CASH,cash,50,,,
    HL-1,term_loans,950,2026-02-10,2033-03-15,9
    CP-1,commercial_paper,100,2026-07-10,2026-10-10,0
    NCD-1,bonds,700,2024-01-15,2032-01-15,0
    EQ,equity_capital,200,,,

Signs of the totals:
  alm.yaml: {positions: [positions.csv], rulebook: nhb-alm-2010}
  positions.csv: |
    head,amount,maturity_date,repayment,coupon,instalments_left,due_day
    cash,1000,,,,,
    term_loans,-250,,emi,9,0,5

Size of company.total_assets:
  alm.yaml: {company: {deposit_taking: false, total_assets: 1}, policy: policy.yaml}
  policy.yaml: |
    limits:
      lcr:
        min_pct: 99.99

Standard assets of customers in default:
  alm.yaml: {positions: [positions.csv]}
  positions.csv: |
    id,head,amount,maturity_date,coupon,customer,asset_class
    R0,term_loans,100,2026-10-03,0,C7,
    R1,term_loans,50,2029-03-18,0,c7,substandard
    R2,commercial_paper,100,2026-10-05,0,,
    R3,reserves,50,,,,

Standard assets that are rated as in default:
  alm.yaml: {positions: [positions.csv]}
  positions.csv: |
    id,head,amount,maturity_date,coupon,rating
    R0,other_securities,100,2026-10-03,0,D
    R1,commercial_paper,100,2026-10-05,0,
    R2,fixed_assets,0,,,

Standard loans long overdue:
  alm.yaml: {positions: [positions.csv]}
  positions.csv: |
    id,head,amount,maturity_date,coupon,overdue_days
    R0,term_loans,100,2026-10-03,0,140
    R1,commercial_paper,100,2026-10-05,0,
    R2,fixed_assets,0,,,

Sub-standard for too long:
  alm.yaml: {positions: [positions.csv], rulebook: nhb-alm-2010}
  positions.csv: |
    head,amount,maturity_date,coupon,asset_class,npa_date,id
    term_loans,1200,2030-01-05,10,substandard,2025-09-30,SOUND
    term_loans,1200,2030-01-05,10,substandard,2025-09-29,ODD

Swaps and commitments outside the rupee statement:
  alm.yaml: {fx: {USD: 80}, positions: [positions.csv], rulebook: rbi-bank-alm-2025}
  positions.csv: |
    head,amount,maturity_date,currency
    fx_swaps_buy_sell,5,2026-10-01,USD
    cash,5,,USD

Terms that are not used:
  alm.yaml: {positions: [positions.csv]}
  positions.csv: |
    head,amount,maturity_date,undrawn_amount
    term_borrowings,600,2027-01-01,400

Terms that disagree with the maturity, within its bucket:
  alm.yaml: {company: {deposit_taking: true}, positions: [positions.csv], prepare: [hfc_limits]}
  positions.csv: |
    id,head,amount,maturity_date,coupon,start_date,term_months
    R0,public_deposits,100,2031-01-15,8,2026-01-15,66
    R1,fixed_assets,100,,,,

The Board's limits are no looser than the regulator's:
  alm.yaml: {filed: {structural_liquidity: {file: return.csv}}, policy: policy.yaml, positions: [], unit: crore}
  policy.yaml: |
    limits:
      cumulative_mismatch:
        1y: 5
        2m: 5
        3m: 5
        3y: 5
        5y: 5
        6m: 5
        over_5y: 5
      mismatch:
        14d: 90
        1m: 90
        1y: 90
        2m: 90
        3m: 90
        3y: 90
        5y: 90
        6m: 90
        7d: 90
        over_5y: 90
  return.csv: |
    Item,Up to 7 days,Over 7 days to 1 month,Over 1 month to 3 months,Over 3 months to 1 year,Over 1 year
    Total outflows,55,105,151,119,130
    Total inflows,65,173,149,131,201

The data can be relied on:
  alm.yaml: {policy: policy.yaml, positions: [positions.csv], rulebook: rbi-bank-alm-2025}
  policy.yaml: |
    limits:
      mismatch:
        1d: 5
        30d: 20
  positions.csv: |
    head,amount,maturity_date
    slr_securities,300,2026-10-06
    repos,200,2026-10-20
    repos,50,2026-10-01

The filed dynamic statement against the positions and projections:
  alm.yaml: {filed: {dynamic_liquidity: filed.csv}, positions: [positions.csv], projections: plan.csv, rulebook: nhb-alm-2010}
  filed.csv: |
    Line,1-14 days,15-28 days,29 days to 3 months,3-6 months
    Increase in loans and advances,0,0,300,0
    Total outflows,100,0,310,0
    Total inflows,5000,0,0,60
  plan.csv: |
    item,amount,date
    disbursements,400,2026-12-01
    taxes,10,2026-12-15
    share_premium,60,2027-02-01
  positions.csv: |
    head,amount,maturity_date
    cash,5000,
    commercial_paper,100,2026-10-05

The filed liquidity statement against the positions:
  alm.yaml: {rulebook: nhb-alm-2010, positions: [positions.csv], unit: crore, filed: {structural_liquidity: return.csv}}
  positions.csv: |
    id,head,amount,maturity_date
    CP,commercial_paper,100,2026-10-10
    CASH,cash,60,
    FD-77,bank_placements,40,2026-11-20
  return.csv: |
    Statement of Structural Liquidity as on 30 September 2026
    Particulars,1 to 14 days,Over 14 days to one month,Over one month to 2 months,Over 2 months to 3 months,Over 3 months to 6 months,Over 6 months to one year,Over one year to 3 years,Over 3 to 5 years,Over 5 to 7 years,Over 7 to 10 years,Over 10 years
    Total outflows (A),100,0,0,0,0,0,0,0,0,0,0
    Total inflows (B),100,0,0,0,0,0,0,0,0,0,0

The filed public disclosure of the liquidity coverage ratio against the positions:
  alm.yaml: {company: {ndtl: 1200, slr_pct: 18}, filed: {lcr: {file: filed.csv}}, positions: [positions.csv], rulebook: rbi-bank-alm-2025,
    unit: crore}
  filed.csv: |
    Total HQLA,99610
    Total net cash outflows,100000
    Liquidity Coverage Ratio (%),100%
  positions.csv: |
    head,amount,maturity_date,issuer,coupon,rating,counterparty,risk_weight,insured_amount,relationship,digital
    cash,100,,,,,,,,,
    slr_securities,300,2027-03-31,government,0,,,,,,
    non_slr_securities,100,2029-03-31,corporate,0,AAA,,,,,
    term_loans,40,2026-10-15,,0,,corporate,,,,
    term_loans,860,2031-10-15,,0,,corporate,100,,,
    savings_deposits,1000,,,0,,person,,400,yes,yes
    current_deposits,200,,,,,corporate,,,,
    call_borrowings,50,2026-10-01,,0,,,,,,
    equity_capital,150,,,,,,,,,

The lender's own risk weights:
  alm.yaml: {rulebook: rbi-basel2-2007, exposures: [exposures.csv]}
  exposures.csv: |
    kind,counterparty,amount,id,risk_weight
    loan,venture fund,100,VC,150
    loan,corporate,100,CO,20

The limits were reviewed:
  alm.yaml: {curves: curves.csv, duration_method: item, net_worth: 1000000, policy: policy.yaml, positions: [positions.csv],
    rulebook: rbi-irr-2010}
  curves.csv: |
    curve,currency,tenor,rate
    gsec,INR,1y,7
  policy.yaml: |
    prepayment:
      term_loans:
        annual_pct: 14
  positions.csv: |
    head,amount,maturity_date,coupon,repayment,yield
    term_loans,10000000,2036-09-15,9,emi,8

The prepayment of term loans is not used:
  alm.yaml: {policy: policy.yaml, positions: [positions.csv]}
  policy.yaml: |
    behaviour:
      term_loans:
        split:
          1y: 100
    prepayment:
      term_loans:
        annual_pct: 9
  positions.csv: |
    head,amount,maturity_date,id,coupon,repayment,rate_type,reset_date
    term_loans,880,2030-01-15,L1,9,emi,floating,2026-12-01

The rulebook’s dates:
  alm.yaml: {policy: policy.yaml, positions: [positions.csv], rulebook: nhb-alm-2010}
  policy.yaml: |
    behaviour:
      sundry_creditors:
        split:
          1m: 40
          3m: 60
  positions.csv: |
    head,amount,maturity_date
    sundry_creditors,10,

The same accounts in two files:
  alm.yaml: {positions: [a.csv, b.csv], unit: crore}
  a.csv: |
    head,amount,maturity_date,id,coupon,repayment,instalment,market_value,modified_duration,asset_class,provision,start_date,frequency,maturity_amount
    cash,300,,TILL,,,,,,,,,,
    term_loans,5200,2038-04-07,HOMES,9.4,emi,61.8,,,,,,,
    other_securities,400,2031-08-21,BOND,7.1,,,396,3.9,,,,,
    term_loans,140,2033-01-07,BAD,11,,,,,doubtful,40,,,
    commercial_paper,250,2027-02-11,PAPER,0,,,,,,,2026-08-14,,
    public_deposits,950,2028-11-02,FD,7.8,,,,,,,,0,1190
    term_borrowings,3900,2033-06-15,LINE,8.3,equal_principal,48.2,,,,,,,
    equity_capital,200,,SHARES,,,,,,,,,,
    reserves,700,,SURPLUS,,,,,,,,,,
    loan_commitments,180,2027-01-20,OFFERS,,,,,,,,,,
  b.csv: |
    head,amount,maturity_date,id,coupon,repayment,instalment,frequency,maturity_amount,start_date,asset_class,provision,market_value,modified_duration
    loan_commitments,180,2027-01-20,OFFERS,,,,,,,,,,
    reserves,700,,SURPLUS,,,,,,,,,,
    equity_capital,200,,SHARES,,,,,,,,,,
    term_borrowings,3900,2033-06-15,LINE,8.3,equal_principal,48.2,,,,,,,
    public_deposits,950,2028-11-02,FD,7.8,,,0,1190,,,,,
    commercial_paper,250,2027-02-11,PAPER,0,,,,,2026-08-14,,,,
    term_loans,140,2033-01-07,BAD,11,,,,,,doubtful,40,,
    other_securities,400,2031-08-21,BOND,7.1,,,,,,,,396,3.9
    term_loans,5200,2038-04-07,HOMES,9.4,emi,61.8,,,,,,,
    cash,300,,TILL,,,,,,,,,,

The statutory holding:
  alm.yaml: {company: {crar: 21.5, previous_net_worth: 830, public_deposits: 8800, risk_weighted_assets: 4186, statutory_holding: 140,
      tier1_capital: 840, tier2_capital: 60, total_assets: 5600}, fx: {JPY: 0.59}, net_interest_income: 190,
    net_worth: 880, positions: [positions.csv], unit: crore}
  positions.csv: |
    head,amount,maturity_date,id,coupon,repayment,instalment,market_value,modified_duration,asset_class,provision,start_date,frequency,maturity_amount
    cash,300,,TILL,,,,,,,,,,
    term_loans,5200,2038-04-07,HOMES,9.4,emi,61.8,,,,,,,
    other_securities,400,2031-08-21,BOND,7.1,,,396,3.9,,,,,
    term_loans,140,2033-01-07,BAD,11,,,,,doubtful,40,,,
    commercial_paper,250,2027-02-11,PAPER,0,,,,,,,2026-08-14,,
    public_deposits,950,2028-11-02,FD,7.8,,,,,,,,0,1190
    term_borrowings,3900,2033-06-15,LINE,8.3,equal_principal,48.2,,,,,,,
    equity_capital,200,,SHARES,,,,,,,,,,
    reserves,700,,SURPLUS,,,,,,,,,,
    loan_commitments,180,2027-01-20,OFFERS,,,,,,,,,,

Title and lines of the filed liquidity statement:
  alm.yaml: {filed: {structural_liquidity: {file: return.csv}}, positions: []}
  return.csv: |
    Item,Overdue,1-7 D,8-14 D,15-30 D,>1-2 M,>2-3 M,>3-6 M,>6 M-1 Y,>1-3 Y,>3-5 Y,>5 Y
    उधार,500,10,10,10,10,10,10,10,10,10,10
    Total outflows,,10,10,10,10,10,10,10,10,10,10
    Total inflows,,12,12,12,12,12,12,12,12,12,12

Title and lines of the filed liquidity statement, again:
  alm.yaml: {filed: {structural_liquidity: {file: return.csv}}, positions: [], unit: crore}
  return.csv: |
    Item,Up to 7 days,Over 7 days to 14 days,Over 14 days to 1 month,Over 1 month to 2 months,Over 2 months to 3 months,Over 3 months to 6 months,Over 6 months to 1 year,Over 1 year to 3 years,Over 3 years to 5 years,Over 5 years
    Total outflows,50,50,50,50,50,50,50,50,50,50
    Total inflows,6000,6000,6000,6000,6000,6000,6000,6000,6000,6000

Title and lines of the filed maturity pattern of certain items of assets and liabilities:
  alm.yaml: {filed: {maturities: {file: notes.csv}}, positions: [positions.csv], unit: crore}
  notes.csv: |
    Particulars,1 day to 7 days,8 to 14 days,15 days to 30/31 days (one month),Over one month upto 2 months,Over 2 months upto 3 months,Over 3 months to 6 months,Over 6 months to 1 year,Over 1 year to 3 years,Over 3 to 5 years,Over 5 years,Total
    Liabilities
    Deposits,-,-,-,-,-,20.25,-,-,-,-,20.25
    Borrowings from banks,-,-,-,-,-,-,-,60.5,-,-,60.5
    Market borrowings,40,-,-,-,-,-,-,-,-,-,40
    Foreign currency liabilities,-,-,-,-,-,-,-,-,-,-,0
    Assets
    Advances,-,-,-,-,-,-,-,-,-,110.75,110.75

    Foreign currency assets,-,-,-,-,-,-,-,-,-,-,0
  positions.csv: |
    head,amount,maturity_date,coupon,repayment
    public_deposits,20.25,2027-02-10,7,
    term_borrowings,60.5,2028-09-30,8,bullet
    commercial_paper,40.004,2026-10-05,,
    term_loans,110.75,2034-09-30,9,bullet
    mandatory_securities,10,2030-09-30,7,

Unit of the amounts:
  alm.yaml: {filed: {rate_sensitivity: {file: return.csv}}, net_worth: 100, policy: policy.yaml, positions: [], unit: crore}
  policy.yaml: |
    limits:
      rate_gap:
        base: net_worth
        max_pct:
          7d: 10
  return.csv: |
    ,1-7 D,8-14 D,15-30 D,>1-2 M,>2-3 M,>3-6 M,>6 M-1 Y,>1-3 Y,>3-5 Y,>5 Y,Total
    A. Total liabilities,35,0,-,-,-,-,-,-,-,0,
    B. Total assets,30,0,-,-,-,-,-,-,-,0,
    C. Gap,-5,0,-,-,-,-,-,-,-,0,
    D. Other products,30,0,-,-,-,-,-,-,-,0,
    E. Net gap (C-D),-35,0,-,-,-,-,-,-,-,0,

Units stated in the files:
  alm.yaml: {rulebook: nhb-alm-2010, positions: [{file: loans.csv, columns: {id: Account No, amount: Balance, maturity_date: Maturity},
        constants: {head: term_loans}}]}
  loans.csv: |
    (Rs. in Crs)
    Account No,Maturity,Balance
    L1,15-11-2026,12.50
    L2,20-08-2028,140.25

Unmatched entries of registers:
  alm.yaml: {positions: [{file: book.csv, lookups: [{file: register.csv, key: id, optional: true}]}]}
  book.csv: |
    head,amount,maturity_date,id,coupon
    bank_placements,100,2026-10-03,FD1,7
    bonds,100,2029-10-03,NCD1,8
  register.csv: |
    id,encumbered
    NCD1,no
    FD-1,yes
