# The words by which `almcheck policy` finds the Board's figures in a written policy. They lead to proposals, and play no
# part in a check. Case and punctuation are ignored, any word may be in the plural, and `*` stands for the rest of a word.
policy_words:
  # What a figure measures.
  mismatch: [mismatch*, shortfall, mis match*, negative gap, liquidity gap, funding gap, maturity gap]
  gap: [gap]
  of_liquidity: [outflow, out flow, liquidity, SLS, cash flow]
  of_rates: [rate sensitiv*, interest sensitiv*, repricing, re pricing, rate gap, rate risk, RSA, RSL, IRS, IRR, TGA,
             traditional gap]
  hint_of_rates: [interest, rate, market risk, sensitiv*, duration]
  maturity: [maturit*]
  cumulative: [cumulative*, cum, running total]
  single_bucket: [non cumulative, individual, single bucket, standalone, stand alone, discrete, on its own, periodic gap,
                  that bucket, same bucket, bucket's own, bucket's outflow]
  lcr: [LCR, liquidity coverage, liquidity cover]
  earnings_at_risk: [earning at risk, EaR, NII, net interest income]
  equity_fall: [MVE, EVE, ΔEVE, value of equity, economic value, fall in equity, equity at risk, duration gap]
  # Measures that a policy file has no place for. A figure beside one of these is none of the above.
  other_measures: [haircut, hair cut, run off, CRAR, capital adequacy, leverage, gearing, concentration, counterpart*,
                   single lender, top 10, top 20, top ten, top twenty, level 1, level 2*, SLR, CRR, NIM, margin, spread,
                   value at risk, prepayment, pre payment, roll over, rollover, core portion, volatile portion,
                   withdraw*, slotted, placed in, cut loss, stop loss, buffer of, cushion of, headroom of]
  # A limit with one of these is on some other statement than the one that almcheck tests.
  other_statements: [foreign currenc*, overseas, FCY, dynamic, positive mismatch*, positive gap, under stress,
                     stress test*, stressed condition, stress limit, consolidated, subsidiar*, parent, holding company,
                     sponsor bank]
  stressed: [stress*, adverse scenario, crisis]

  # Whose figure it is.
  board: [board*, internal, internally, own limit, own floor, own minimum, own ceiling, our, in house, company's limit, bank's limit, company limit, bank limit,
          policy limit, risk appetite, management limit, self imposed, HFC's limit]
  tolerance: [prudential, tolerance, approved, operating limit]
  lender: [company shall, company will, company has, company maintain*, company keep*, company targets, company's,
           company restrict*, company limit*, company cap*, company follow*, company adopt*,
           bank restrict*, bank follow*, bank adopt*,
           bank shall, bank will, bank has, bank maintain*, bank keep*, bank's, we]
  lender_names: [company, bank, HFC, NBFC]
  regulator: [RBI*, NHB*, reserve bank, national housing bank, regulator*, regulation, statutory, statute, directions,
              circular, guideline, basel, supervisory, mandated, extant, NBFCs, HFCs, all banks, banks shall,
              banks should, banks are]
  adopting: [adopt*]
  same_as: [same, as per, as prescribed, as stipulated, in line with, as for, equal to]
  quoting: [require* that, stipulate* that, prescribe* that, mandate* that, provide* that, state* that]
  following: [in line with, in keeping with, in accordance with, as per, within, adopt*, stricter than, tighter than,
              higher than, lower than, above, below, in addition to, having regard to, considering, under]
  former: [last year*, previous*, earlier, former*, old, erstwhile, prior year*, preceding year, superseded, hitherto,
           pre revis*, until now, applied until, in force until, applied up to,
           version history, revision history, change log, up from, down from]
  existing: [existing, current, present]
  revised: [revised, amended, modified, new, proposed, this year*]
  starting: [from, effective, effect, w e f, wef, onward*, starting, beginning, commencing, phase*, glide path]
  trigger: [trigger*, amber, yellow, orange, green, early warning, warning, alert*, EWI, watch, caution*, escalation level,
            target level, comfort*, desirable, soft limit, invok*, activat*, aims at, aims for, aspir*]
  crossing: [exceed*, cross*, breach*, below, beyond, reach*, touch*, falls to, drops to]
  past_a_level: [above, over, more than, greater than, higher than, in excess of, under, less than, lower than]
  responding: [report, reported, escalat*, inform, informed, notif*, referred, intimat*, flagged, brought to, placed before,
               put up to, explained, call for, calls for, require* approval, require* the approval, prior approval]
  forbidding: [not permitted, not be permitted, not allowed, not be allowed, not acceptable, prohibited]
  actual: [actual*, position as, as on, as at, stood at, utilis*, utiliz*, observed, achieved, reported at, averaged,
           average, peer*, industry, headroom, current level, current position, peak, benchmark]
  illustration: [illustrat*, example, for instance, e g, hypothetical*, suppose, specimen, assume]
  condition: [if, when, whenever, in case, in the event, once]
  obligation: [shall, will, must, should, is to, are to]

  # That it is a limit, and which way.
  limit: [limit, limited to, limited at, be limited, is limited, are limited, limiting,
          tolerance, threshold, appetite, norm, restrict*, maintain*, keep, kept, fixed, set, permitted,
          permissible, allowed, tolerat*]
  ceiling: [not exceed*, not to exceed, never exceed, not be more than, not more than, no more than, not be allowed to exceed,
            at most, max, maximum, ceiling, cap, capped, within, not fall by more than, not go beyond,
            contained]
  floor: [at least, atleast, min, minimum, floor, not less than, no less than, not be less than, not fall below,
          not below, not be below, not drop below, not go below, never fall below, or more, or above, or higher]
  shock: [shock, shift, change in interest, change in rate, change in the interest, movement, move, parallel, rise in,
          increase in interest, rate change]
  remaining_buckets: [other, remaining, subsequent, later, thereafter]
  amounts: [Rs, INR, ₹, USD, crore, cr, lakh, lac, million, billion, amount]
  serial_number: [sr, sl, s no, no, serial, para*, clause, page, version]

  # What is set against what.
  quantities:
    outflows: [outflow, out flow]
    inflows: [inflow]
    total_assets: [total asset, balance sheet size, balance sheet total]
    earning_assets: [earning asset]
    net_worth: [net worth, networth, equity, owned fund, own fund, NOF]
    capital: [tier 1, tier I, capital fund, total capital]
    income: [NII, net interest income]
    profit: [profit, PAT, PBT, NIM, net interest margin]
    sensitive: [RSA, RSL, rate sensitive asset, rate sensitive liabilit*]
    borrowings: [total borrowing, total funding, total deposit]
    total_liabilities: [total liabilit*]
    public_funds: [public fund]
    long_assets: [long term asset]
    short_liabilities: [short term liabilit*]
    other_short_liabilities: [other short term liabilit*]
    paper: [commercial paper, CP]
    debentures: [NCD, debenture]
    volatile: [volatile liabilit*]
    temporary: [temporary asset]
    core: [core deposit]
    illiquid: [illiquid asset, CRR fixed asset, CRR and fixed asset, SLR fixed asset]
  # The ratios that the rulebook in use does not have are passed over.
  ratios:
    - {line: stock_ratios.short_term_liabilities_to_total_assets, of: [short_liabilities, total_assets]}
    - {line: stock_ratios.short_term_liabilities_to_long_term_assets, of: [short_liabilities, long_assets]}
    - {line: stock_ratios.short_term_liabilities_to_total_liabilities, of: [short_liabilities, total_liabilities]}
    - {line: stock_ratios.long_term_assets_to_total_assets, of: [long_assets, total_assets]}
    - {line: stock_ratios.commercial_paper_to_total_assets, of: [paper, total_assets]}
    - {line: stock_ratios.commercial_paper_to_public_funds, of: [paper, public_funds]}
    - {line: stock_ratios.commercial_paper_to_total_liabilities, of: [paper, total_liabilities]}
    - {line: stock_ratios.short_ncds_to_total_assets, of: [debentures, total_assets],
       needs: [short term, year, 12 months]}
    - {line: stock_ratios.short_ncds_to_public_funds, of: [debentures, public_funds],
       needs: [short term, year, 12 months]}
    - {line: stock_ratios.short_ncds_to_total_liabilities, of: [debentures, total_liabilities],
       needs: [short term, year, 12 months]}
    - {line: stock_ratios.other_short_term_liabilities_to_public_funds, of: [other_short_liabilities, public_funds]}
    - {line: stock_ratios.other_short_term_liabilities_to_total_liabilities, of: [other_short_liabilities, total_liabilities]}
    - {line: stock_ratios.other_short_term_liabilities_to_total_assets, of: [other_short_liabilities, total_assets]}
    - {line: liquidity_ratios.volatile_to_earning, of: [volatile, temporary, earning_assets, temporary]}
    - {line: liquidity_ratios.core_to_assets, of: [core, total_assets], is_floor: true}
    - {line: liquidity_ratios.illiquid_to_assets, of: [illiquid, total_assets]}
    - {line: liquidity_ratios.illiquid_to_core, of: [illiquid, core]}
    - {line: liquidity_ratios.temporary_to_assets, of: [temporary, total_assets], is_floor: true}
    - {line: liquidity_ratios.temporary_to_volatile, of: [temporary, volatile], is_floor: true}
    - {line: liquidity_ratios.volatile_to_assets, of: [volatile, total_assets]}
    - {line: nsfr.ratio, named: [NSFR, net stable funding], is_floor: true}

  # That something is not done.
  negation: ["not", never, yet to, no longer, cannot]
  doing: [carr* out, conduct*, perform*, undertak*, maintain*, have, keep, kept, run, prepar*, requir*, necessary, need*,
          applicable, apply, constitut*, set up, framed, formulat*, in place, drawn up, draw up, done, made, use, used,
          follow*, implement*, adopt*, approv*, review*, audit*, subject to, cover*, fixed, prescribed, laid down, exist*,
          envisaged, warranted, monitor*, appoint*, comput*, meet, disclos*, chair*]
  lacking: [has no, have no, there is no, there are no, there shall be no, there will be no, need not, no need,
            outside the scope, out of scope, beyond the scope, outside the purview, excluded from the scope, exempt from,
            exempted from, discontinued, dispensed with, done away with, abolished, disbanded, dissolved, suspended,
            unnecessary, in abeyance, stands withdrawn, been withdrawn, is withdrawn, rescinded, repealed]
  provisos: [if, when, whenever, where, in case, in the event, unless, without, except, ensur*, so that, so as]

  # The policy's approval and review, and who does what.
  the_policy: [policy, it, this document, version]
  papers: [policy, policies, framework, manual, document, charter]
  own_subjects: [ALM, ALCO, asset liabilit*, asset and liabilit*, liquidity, LRM, interest rate risk]
  plain_qualifiers: [the, this, a, its, our, said, present, current, existing, revised, updated, amended, new, draft, above,
                     of, and, in, to, for, as, risk, management, board, approved, adopted, reviewed, company's, bank's, date,
                     last, annual, original, earlier, previous]
  other_papers: [study, studies, assumption, plan, model, circular, directions, guideline, investment policy, credit policy]
  approval: [approv*, adopt*, resolution]
  review: [review*, revised, revision, amend*, renewed]
  other_dates: [next, due, effective, effect, valid*, expir*, supersed*, replac*, until, till, w e f, recommend*]
  awaited: [to be, for approval, for its approval, for adoption, for review, pending, await*, subject to, scheduled,
            expected, proposed, deferred, postponed, sought]
  draft: [draft]
  first_version: [first, original*, initial*, previous*, earlier]
  chairing: [chair*, headed, head the, heads the, head of the ALCO, head of ALCO, presid*]
  standing_in: [absence, absent, alternate, vice chair*]
  other_committees: [support group, ASG, audit committee, sub committee, investment committee, crisis management]
  officers: [CFO, chief financial officer, CRO, chief risk officer, COO, chief operating officer, treasurer,
             head of treasury, head treasury, treasury head, head of finance, general manager, independent director,
             company secretary]
  ranks_below: [deputy, dy, joint, assistant, additional, vice]
  system_review: [independent review, independently review*, independent evaluation, independently evaluat*, audit*,
                  validat*, review*, evaluat*]
  the_system: [ALM system, ALM process*, ALM framework, ALM function, risk management process*, risk management framework,
               risk management system, internal control, independent review, compliance with this policy, whole system,
               whole process]
  reviewers: [internal audit*, external audit*, statutory audit*, concurrent audit*, inspection department,
              independent firm, external firm, external consultant, chartered accountant]
  own_reviewers: [treasury, treasurer, support group, ALM desk, ALM cell, CFO, chief financial officer]
  independent: [independent*]
  trading_book: [trading book, trading portfolio, held for trading, HFT]
  not_kept: [no trading, not maintain, not have, not keep, not run, not hold a, not operate, not undertake]
  holding_period: [holding period, held for, sold within, hold, held]
  cut_loss: [cut loss, stop loss]
  longest_maturity: [maturity, duration]
  defeasance: [defeasance]
