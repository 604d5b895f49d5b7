# When a limit of the Board's is too wide to bind, beside those in _common/wide-limits.yaml.
shared:
  convention: &convention
    source: almcheck
    cite: convention on wide limits
    basis: assumption
    because: No text sets such a line. It is drawn well beyond what a going concern reaches.

wide_limits:
  - id: lcr
    <<: *convention
    says: A floor of a quarter of the net outflows is too low to bind.
    floor_up_to_pct: 25
    examples:
      - name: just over it passes
        policy: {limits: {lcr: {min_pct: 25.01}}}
        then: {checks.policy.limits_bind.status: pass}
      - name: at it is flagged
        policy: {limits: {lcr: {min_pct: 25}}}
        then: {checks.policy.limits_bind.status: flag}
  - id: stock_ratios
    <<: *convention
    says: A ratio of short-term funding of three quarters is too wide a limit.
    ceiling_from_pct: 75
    examples:
      - name: just under it passes
        policy: {limits: {stock_ratios: {commercial_paper_to_total_assets: 74.99}}}
        then: {checks.policy.limits_bind.status: pass}
      - name: at it is flagged
        policy: {limits: {stock_ratios: {commercial_paper_to_total_assets: 75}}}
        then: {checks.policy.limits_bind.status: flag}
  - id: stock_ratios.long_term_assets_to_total_assets
    <<: *convention
    says: Most of a housing lender's assets are long-term, so this limit is too wide only from 95%.
    ceiling_from_pct: 95
    examples:
      - name: just under it passes
        policy: {limits: {stock_ratios: {long_term_assets_to_total_assets: 94.99}}}
        then: {checks.policy.limits_bind.status: pass}
      - name: at it is flagged
        policy: {limits: {stock_ratios: {long_term_assets_to_total_assets: 95}}}
        then: {checks.policy.limits_bind.status: flag}
