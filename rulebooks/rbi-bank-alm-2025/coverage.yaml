# The source's operative paragraphs, and how far almcheck goes with each.
coverage:
  - cite: paras 34 and 35(1); Annex I, Part A1; Annex V
    status: computed
    says: The rupee liquidity statement in fourteen time buckets.
    evidence: [statements.structural_liquidity, reconciliation.structural_liquidity]
  - cite: para 43
    status: computed
    says: Cumulative shortfalls to 1, 7, 14 and 30 days stay within 5, 10, 15 and 20% of outflows.
    evidence: [cumulative_mismatch.*]
  - cite: para 53(1)
    status: computed
    says: Inter-bank liabilities stay within 200%, or 300%, of net worth.
    evidence: [interbank_liabilities]
  - cite: paras 252 and 273
    status: computed
    says: A rate statement for each currency of 5% or more, and one for the rest.
    evidence: [balance_sheet.currencies, statements.rate_sensitivity]
  - cite: paras 251, 254, 266, 267 and 269; Annex III, section B; Annex VII
    status: computed
    says: Assets, liabilities and derivatives slotted in ten time buckets.
    evidence: [statements.rate_sensitivity, reconciliation.rate_sensitivity]
  - cite: para 255
    status: computed
    says: Earnings at risk over one year.
    evidence: [earnings_at_risk, income_simulation]
  - cite: paras 256 to 264 and 270 to 272
    status: computed
    says: The modified duration gap on book values, and the change in equity.
    evidence: [duration_gap]
  - cite: paras 265 and 277
    status: computed
    says: The fall in equity at 200 basis points against 20%, for the banking book and for the whole balance sheet.
    evidence: [equity_outlier, equity_excessive, challenge.books]
  - cite: paras 40 and 41
    status: computed
    says: The seven stock ratios.
    evidence: [worksheets.liquidity_ratios]
  - cite: paras 35(2), 35(3) and 44; Annex I, Parts A2 and A3
    status: computed
    says: The liquidity statements in foreign currency and in all currencies.
    evidence: [worksheets.foreign_liquidity, worksheets.combined_liquidity]
  - cite: paras 100 to 102, 104, 139 to 144 and 147 to 161; Annex II, BLR-1
    status: computed
    says: The liquidity coverage ratio of one day, with its liquid assets, haircuts and caps, against 100%.
    evidence: [lcr]
  - cite: paras 162, 164, 166 to 169, 171, 172, 181 to 187, 189 to 191 and 193
    status: computed
    says: The outflows and inflows of the liquidity coverage ratio.
    evidence: [worksheets.lcr]
  - cite: paras 194 to 197; Annex II, BLR-2
    status: computed
    says: Contractual mismatch, and the concentration of funding.
    evidence: [worksheets.concentration]
  - cite: paras 200, 201 and 204; Annex II, BLR-4
    status: computed
    says: The ratio in each significant currency, and its public table as it stands until March 2027.
    evidence: [worksheets.lcr]
  - cite: paras 205, 208 to 211, 213 to 225, 227 to 240, 242, 244, 249 and 250; Annex II, BLR-7
    status: computed
    says: The net stable funding ratio against 100%, and its public table as it stands until March 2027.
    evidence: [nsfr]
  - cite: Forthcoming Instructions, paras 59, 83, 87 to 93, 95 and 97
    status: computed
    says: The change in economic value and income under the six shocks, and the outlier test.
    evidence: [irrbb.outlier]
  - cite: paras 283, 284 and 286
    status: computed
    says: The periods and due dates of the next returns.
    evidence: [returns]
  - cite: paras 10, 14 and 30
    status: policy
    says: The Board approves the policy, and reviews it yearly.
    evidence: [policy.given, policy.approved, policy.limits_reviewed]
  - cite: paras 13 and 42
    status: policy
    says: The Board limits the cumulative mismatch in the other buckets, and those limits hold.
    evidence: [policy.limits.cumulative_mismatch, policy.within_regulation, board.cumulative_mismatch.*,
               board.mismatch.*]
  - cite: paras 13 and 274
    status: policy
    says: The Board limits earnings at risk and the fall in equity, and those limits hold.
    evidence: [policy.limits.earnings_at_risk, policy.limits.equity_fall, policy.within_outlier, board.earnings_at_risk,
               board.equity_fall, board.rate_gap.*]
  - cite: para 25
    status: policy
    says: The chief executive or an executive director heads ALCO.
    evidence: [policy.alco_chair]
  - cite: para 268
    status: policy
    says: Behavioural studies rest on three years of data, and are reviewed yearly.
    evidence: [policy.studies]
  - cite: paras 275 and 276
    status: policy
    says: ALCO approves yields, assumptions and studies, and they are kept up to date.
    evidence: [policy.assumptions_approved, policy.behaviour_approved]
  - cite: para 279
    status: policy
    says: An independent audit of the model is on record.
    evidence: [policy.validation]
  - cite: para 37
    status: policy
    says: A variance analysis is on record for the last six months.
    evidence: [policy.variance_analysis]
  - cite: Chapters II to VIII
    status: policy
    says: A person has found, duty by duty, whether the written policy does what the text asks.
    evidence: [policy.duties]
  - cite: para 278
    status: judgement
    says: >-
      Whether stresses follow the Capital Adequacy Directions and inform the limits. Some on rates and core deposits are
      computed, as illustrations.
    evidence: [challenge.stresses]
  - cite: paras 6 to 9, 12, 15, 16, 18, 21 to 24 and 26 to 33
    status: judgement
    says: Whether the Board, its committees and ALCO do their work, and the liquidity policy and strategy are adequate.
  - cite: paras 36 to 39 and 268
    status: judgement
    says: >-
      Whether the required behavioural studies were made, and are sound. Past balances, if given, test them.
    evidence: [history, backtest.*]
  - cite: paras 14 and 253
    status: judgement
    says: >-
      Whether enough scenarios of rates were assessed. Any simulation of income here is an illustration.
    evidence: [income_simulation]
  - cite: paras 46 to 52
    status: judgement
    says: Risk tolerance, management information, internal controls and independent review.
  - cite: paras 54 to 65
    status: judgement
    says: Bulk deposits, contingent exposures, collateral, transfer pricing, diversified funding and group transfers.
  - cite: paras 66 to 73
    status: judgement
    says: >-
      Whether liquidity stress tests and the contingency funding plan are adequate, and suit the bank's business. With
      the survival horizon, a crisis of its own, one of the market and both together are computed.
    evidence: [challenge.stresses]
  - cite: Capital Adequacy Directions, Annex IV, para 65(6)
    status: computed
    says: >-
      With the survival horizon, the baseline, medium and severe shocks to deposits, commitments and securities. Every
      deposit is taken to be unstable.
    evidence: [challenge.stresses]
  - cite: Capital Adequacy Directions, Annex IV, para 65(6), outflows 4 and inflows 5
    status: not_covered
    says: Margin calls on derivatives in a stress, and haircuts on loans that mature within 30 days.
  - cite: paras 4(12), 252, 263(4), 263(5) and 273
    status: judgement
    says: >-
      Whether the files hold the whole bank, and the net worth, coupons, curves and exchange rates given are the right
      ones.
  - cite: paras 270, 279 and 280
    status: judgement
    says: >-
      Whether the bank could measure each item's duration and so must, the auditor was suitable, and the assumptions are
      documented.
  - cite: Annex V, A.3, B.2, B.4(i) and C
    status: judgement
    says: >-
      Whether bulk deposits are rightly marked, statutory balances rightly spread, the NDTL rightly stated, and all
      contingent and event flows given.
  - cite: para 265, explanation
    status: judgement
    says: Whether the bank acts on its limits.
  - cite: para 11
    status: judgement
    says: Which stock ratios the Board should limit. Those that the policy gives are tested.
  - cite: paras 108, 109, 113 to 137, 145 and 146
    status: judgement
    says: >-
      Whether liquid assets are truly marketable, unencumbered, diverse, transferable and under the treasurer's control.
  - cite: paras 163, 165, 170, 173 to 180, 188, 192, 193(5) and 193(6)
    status: judgement
    says: >-
      Whether deposits, facilities and collateral are rightly marked, and the figures given for derivatives and conduits
      are right.
  - cite: paras 207, 226, 227(2), 236(3), 236(4), 239(2), 239(3), 241, 242(6) to 242(8), 243 and 245 to 248
    status: judgement
    says: >-
      Derivatives' values and netting, expected calls and extensions, and securities financing, as the files give them.
  - cite: Forthcoming Instructions, paras 46 to 48, 50 to 57, 60 to 64, 70 to 82, 84 and 85
    status: judgement
    says: Governance, behavioural assumptions, data, validation and capital for rate risk in the banking book.
  - cite: para 17; Chapter IV
    status: not_covered
    says: Intraday liquidity.
  - cite: paras 35(4), 35(5), 45 and 74 to 76; Annex VI
    status: not_covered
    says: >-
      The liquidity statements of overseas operations and of the consolidated bank, and the limits on those statements.
      The 70% and 80% floors on the funding of overseas operations. The management of liquidity across the bank's group.
  - cite: paras 53(1)(i) and 53(2)
    status: not_covered
    says: A lower limit on inter-bank liabilities that the Board may fix, and the limits on call money.
  - cite: paras 103, 105 to 107, 110 to 112, 206 and 212
    status: not_covered
    says: >-
      Use of liquid assets in a stress, consolidated ratios, host countries' rates and stricter supervisory standards.
  - cite: paras 138, 141(1)(i), 165(2) and 239(4)
    status: not_covered
    says: >-
      Reliefs that the Directions allow and this rulebook does not apply: counting a downgraded asset as liquid for 30
      more days, counting excess reserves with foreign central banks, applying only one run-off rate to a pledged
      deposit and the facility that it secures, and taking a review date as an asset's maturity.
  - cite: paras 204 and 250, from 1 April 2027
    status: not_covered
    says: The public tables LIQ1, LIQ2 and IRRA of the Capital Adequacy Directions.
  - cite: paras 198, 199, 202 and 203
    status: not_covered
    says: Unencumbered assets (BLR-3), and market monitoring (BLR-5).
  - cite: Forthcoming Instructions, paras 49, 58, 65 to 69, 86, 94 and 96
    status: not_covered
    says: >-
      The bank's own stress tests, the revaluation of options, and the narrative and last period's figures in the
      disclosures.
  - cite: paras 257 and 263
    status: not_covered
    says: Market values in place of book values, which a bank that is able to must use.
  - cite: paras 281 to 286
    status: not_covered
    says: Whether statements were prepared daily and filed on time.
  - cite: para 38
    status: not_covered
    says: Tracking how far put and call options were exercised.
  - cite: para 268
    status: not_covered
    says: Estimating how behaviour responds to market rates. A study measures only what happened.
  - cite: Annex V, B.5(ii), C.1(ii) and C.2
    status: not_covered
    says: Studies of the seasonal pattern of drawings, and of how much of guarantees and letters of credit devolves.
  - cite: Annex V, B.2 and D
    status: not_covered
    says: >-
      Spreading statutory balances by the profile of liabilities, unless the policy gives the spread; and the footnote
      on financing a gap.
  - cite: Annex III, section A
    status: not_covered
    says: >-
      The traditional gap statement with the line items of this section, which shows investments held to maturity
      separately.
  - cite: paras 264 and 265
    status: not_covered
    says: Different shocks for the banking and trading books, and capital under Pillar II.
