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
  - id: nsfr.ratio
    <<: *convention
    says: A floor of a quarter of the stable funding that is required is too low to bind.
    floor_up_to_pct: 25
    examples:
      - name: just over it passes
        policy: {limits: {lines: {nsfr.ratio: {at_least: 25.01}}}}
        then: {checks.policy.limits_bind.status: pass}
      - name: at it is flagged
        policy: {limits: {lines: {nsfr.ratio: {at_least: 25}}}}
        then: {checks.policy.limits_bind.status: flag}
  - id: liquidity_ratios.volatile_to_assets
    <<: *convention
    says: Volatile liabilities of nine tenths of the assets are too wide a limit.
    ceiling_from_pct: 90
    examples:
      - name: just under it passes
        policy: {limits: {lines: {liquidity_ratios.volatile_to_assets: {at_most: 89.99}}}}
        then: {checks.policy.limits_bind.status: pass}
      - name: at it is flagged
        policy: {limits: {lines: {liquidity_ratios.volatile_to_assets: {at_most: 90}}}}
        then: {checks.policy.limits_bind.status: flag}
  - id: liquidity_ratios.volatile_to_earning
    <<: *convention
    says: Volatile funds behind nine tenths of the earning assets are too wide a limit.
    ceiling_from_pct: 90
    examples:
      - name: just under it passes
        policy: {limits: {lines: {liquidity_ratios.volatile_to_earning: {at_most: 89.99}}}}
        then: {checks.policy.limits_bind.status: pass}
      - name: at it is flagged
        policy: {limits: {lines: {liquidity_ratios.volatile_to_earning: {at_most: 90}}}}
        then: {checks.policy.limits_bind.status: flag}
  - id: liquidity_ratios.illiquid_to_assets
    <<: *convention
    says: Most of a bank's assets are illiquid, so this limit is too wide only from 95%.
    ceiling_from_pct: 95
    examples:
      - name: just under it passes
        policy: {limits: {lines: {liquidity_ratios.illiquid_to_assets: {at_most: 94.99}}}}
        then: {checks.policy.limits_bind.status: pass}
      - name: at it is flagged
        policy: {limits: {lines: {liquidity_ratios.illiquid_to_assets: {at_most: 95}}}}
        then: {checks.policy.limits_bind.status: flag}
  - id: liquidity_ratios
    <<: *convention
    says: A floor of 1% under a ratio of core deposits or of temporary assets is too low to bind.
    floor_up_to_pct: 1
    examples:
      - name: just over it passes
        policy: {limits: {lines: {liquidity_ratios.core_to_assets: {at_least: 1.01}}}}
        then: {checks.policy.limits_bind.status: pass}
      - name: at it is flagged
        policy: {limits: {lines: {liquidity_ratios.core_to_assets: {at_least: 1}}}}
        then: {checks.policy.limits_bind.status: flag}
