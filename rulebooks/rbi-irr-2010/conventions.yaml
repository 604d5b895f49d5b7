conventions:
  - id: earnings-formula
    cite: para 3
    used_for: [positions]
    says: >-
      Earnings at risk is the sum, over the buckets up to a year, of gap × shock × (1 − the bucket's mid-point in
      years).
    because: The paragraph gives no formula.
  - id: mid-point-bond
    cite: para 4.3(iii)
    used_for: [duration_grouped, duration_item]
    says: >-
      Under the mid-point method each head, currency, side and bucket is a half-yearly bullet bond that matures at the
      mid-point, with the amount-weighted coupon and yield. Non-performing assets are one head. The second bucket's
      mid-point is 2 months and the last bucket's 20 years.
    because: The text gives no coupon frequency, and no mid-point beyond 15 years.
  - id: own-durations
    cite: Appendix I, assets 4
    used_for: [duration_grouped, duration_item]
    says: >-
      A security or forex swap is measured to its maturity, or to an earlier reset or option date, as a spreadsheet's
      MDURATION does on the 30E/360 basis. A duration that the lender gives is used as it stands.
    because: The text asks for each one's actual duration, and names no day count.
  - id: item-durations
    cite: para 4.2.3(ii)
    used_for: [duration_item]
    says: >-
      Every dated, performing row is measured on its own cash flows, timed on the 30E/360 basis with payments a whole
      period apart. The other rows stay grouped.
    because: The text allows the duration of each item, and leaves the method to the bank.
  - id: curves
    cite: para 4.3(v)
    used_for: [duration_grouped, duration_item]
    says: >-
      A row's own yield comes first. Curves are linear in years and flat beyond their ends. Derivatives are discounted
      at MIBOR. A missing coupon or curve leaves the duration gap not evaluated.
    because: The text names the curves, and not how to read between their points.
  - id: foreign-curves
    cite: para 4.2.4
    used_for: [foreign_currency]
    says: >-
      Rupees always have a statement of their own. A foreign currency that lacks a curve uses its Government curve, and
      one that lacks a spread uses the rupee one. Residual currencies use the curves of the one with the most assets
      and liabilities together.
    because: The paragraph asks for appropriate foreign curves without naming them, or saying how size is measured.
