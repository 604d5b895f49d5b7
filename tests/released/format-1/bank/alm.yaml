name: Sample Bank
rulebook: our-rules
as_of: 2025-09-30
unit: crore
positions: [positions.csv]
policy: policy.yaml
curves: curves.csv
fx: {USD: 88.70}
ratings: {own: AA, advances: A}
average_coupons: {term_deposits: 6.8}
net_worth: 100
net_interest_income: 31
