name: Example Bank
rulebook: our-rules
as_of: 2026-09-30
unit: crore
positions: [positions.csv]
net_worth: 100
company: {tangible_worth: 80}
