# How the subjects of an ALM policy are found in a document. A duty names the topics that bear on it.
#
#   search        Each line is one way to find it. A passage must have every term on that line.
#   a term        Words in any case, singular or plural. `|` is "or", `*` is the rest of a word, and <name> is one of
#                 the `search_words`. Punctuation does not count.
#   finds         Passages that must be found, and under `passes_over` some that must not. `rules test` tries both.

search_words:
  board: board|directors|bod|बोर्ड|निदेशक मंडल
  alco: >-
    alco|almc|alm committee|asset liabilit* committee|asset liabilit* management committee|asset and liabilit*
    committee|asset and liabilit* management committee|आस्ति देयता समिति|आस्ति देयता प्रबंध* समिति|एल्को
  alm: alm|asset liabilit* management|asset and liabilit* management|आस्ति देयता प्रबंध*|एएलएम
  liquidity: liquidity|चलनिधि|तरलता
  limit: >-
    limit|limited to|ceiling|cap|capped|tolerance|threshold|not exceed*|not to exceed|maximum|not more than|not be more
    than|kept within|remain within|stay within|restricted to|सीमा*
  gap: gap|mismatch*|shortfall|असंतुलन*|अंतराल*|गैप
  rate_risk: interest rate risk|irr|irrbb|rate sensitiv*|interest sensitiv*|repricing|ब्याज दर
  often: >-
    periodic*|regular*|daily|weekly|fortnightly|monthly|quarterly|half yearly|annual*|yearly|once a|once in|once
    every|every month|every * month|every quarter|every year|each month|each quarter|each year|six months|from time to
    time|आवधिक|मासिक|तिमाही|वार्षिक
  review: review*|revisit*|reassess*|validat*|समीक्षा
  bucket: bucket*|time band|maturity band|समयावधि*
  accounts: notes to account|notes to the account|financial statement|annual report|annual account
  stress: stress*|scenario analysis|what if|दबाव|तनाव
  liquid_assets: hqla|liquid asset|liquidity buffer|liquidity cushion|liquid investment|तरल आस्ति*|अर्थसुलभ आस्ति*
  lcr: lcr|liquidity coverage|चलनिधि कवरेज
  foreign: >-
    foreign currenc*|foreign exchange|forex|fx|currency risk|exchange rate|ecb|external commercial|विदेशी मुद्रा|मुद्रा
    जोखिम
  supervisor: rbi|reserve bank|nhb|national housing bank|regulator|supervisor|dos|रिजर्व बैंक|राष्ट्रीय आवास बैंक
  send: submit*|submission|forward|forwarded|send|sent|furnish*|file|filed|filing|reported to|report to|प्रस्तुत|भेज*
  contingency_plan: >-
    cfp|contingen* funding|contingen* plan*|liquidity contingency|contingen* liquidity|crisis plan|crisis
    management|emergency funding|आकस्मिक* योजना*|आकस्मिक निध*|आकस्मिक वित्त*
  group_companies: >-
    intra group|intragroup|group compan*|group entit*|group level|group cfo|subsidiar*|holding company|समूह

duty_topics:
  # The Board and its committees
  - id: board_responsibility
    search:
      - [<board>, overall responsib*|ultimate* responsib*|overall charge|accountable|समग्र]
      - [<board> shall be responsible|<board> is responsible|<board> will be responsible|rest with the <board>|vest with
         the <board>]
      - [<board> shall|<board> will, lay down|decide|frame|determine|formulate, strateg*|policy|policies,
         <liquidity>|<alm>|risk]
    finds:
      - The overall responsibility for management of liquidity risk rests with the Board of Directors.
      - जोखिम प्रबंधन के लिए बोर्ड समग्र रूप से उत्तरदायी होगा।
    passes_over: [The treasurer is responsible for sending the Board its papers.]
  - id: liquidity_cushion
    search:
      - [cushion|buffer|reserve of liquid*|on balance sheet liquidity, <liquidity>|<liquid_assets>|unencumbered]
      - [<liquid_assets>, withstand|stress event]
      - [cash|liquid fund|liquid mutual fund|<liquid_assets>, hold|keep|maintain*, months of|days of|month s]
    finds: [The Company shall keep a cushion of unencumbered high quality liquid assets.]
    passes_over: [A capital buffer of 2% is kept above the minimum.]
  - id: alco_chair
    search:
      - [<alco>, chair*|headed by|led by|shall head|will head|heads the|preside*|अध्यक्ष*]
    finds: [The Asset-Liability Management Committee shall be headed by the MD & CEO.]
    passes_over: [The Audit Committee is chaired by an independent director.]
  - id: alco_members
    search:
      - [<alco>, member|membership|composition|compris*|consist*|constitution|following offic*|following executive|invitee|quorum|सदस्य*]
    finds: ["ALCO shall comprise the CFO, the Head of Credit and the Head of Treasury."]
    passes_over: [ALCO shall fix the lending rates.]
  - id: alco_role
    search:
      - [<alco>, adherence|terms of reference|role|responsibilities|functions|duties|decision making|उत्तरदायी]
      - [<alco>, maturity profile|mix|pricing|funding strategy|business strategy, decid*|determin*|settle*|consider*]
      - [<alco> shall be responsible|<alco> will be responsible|<alco> would be responsible|<alco> is responsible]
    finds: [ALCO is responsible for ensuring adherence to the limits set by the Board.]
    passes_over: [The minutes of ALCO are kept for eight years.]
  - id: alco_meetings
    search:
      - [<alco>, shall meet|will meet|meets|should meet|meeting|बैठक*, <often>|at least|frequency]
      - [frequency of meeting|periodicity of meeting|meeting frequency]
      - [committee shall meet|committee will meet|convened, <often>]
    finds: [ALCO shall meet at least once a month.]
    passes_over: [ALCO ensures that the company can meet its obligations.]
  - id: risk_committee
    search:
      - [rmc|rmcb|risk management committee|risk committee|management committee|committee of directors|जोखिम प्रबंध*
         समिति,
         oversee*|oversight|evaluat*|<review>|monitor*|report*|responsib*]
    finds: [The Risk Management Committee of the Board shall oversee the ALM system.]
    passes_over: [The Nomination Committee shall review pay.]
  - id: risk_officer
    search:
      - [cro|chief risk officer|head of risk|head risk|मुख्य जोखिम अधिकारी, <liquidity>|identif*|mitigat*]
    finds: ["The CRO shall be involved in the identification, measurement and mitigation of liquidity risks."]
    passes_over: [The Chief Risk Officer signs the credit manual.]
  - id: support_group
    search:
      - [support group|alm desk|alm cell|alm unit|alm team|alm working group|alco support|सहायता ग्रुप|सहायता समूह]
      - [middle office|mid office, <alco>|<liquidity>]
      - [working group|sub committee|secretariat|operating staff, <alco>]
    finds: [The ALM Support Group analyses the risk profile and reports to ALCO.]
    passes_over: [The group shall support its subsidiaries.]
  - id: risks_covered
    search:
      - [<liquidity>, <rate_risk>|interest rate, <foreign>|currency|equity price|equity risk]
      - [three pillars|तीन स्तंभ*]
      - [scope|cover*, <alm>|policy, <liquidity>, market risk|interest rate]
    finds: ["This policy covers liquidity, interest rate and currency risk."]
    passes_over: [This policy covers credit risk.]
  - id: information_system
    search:
      - [mis|management information|system generated|information system|सूचना प्रणाली|एमआईएस]
      - [<alm>, software|data|automat*|computeri*]
    finds: [The MIS shall give timely and forward-looking information.]
    passes_over: [The cumulative mis-match shall not exceed 10%.]
  - id: internal_controls
    search:
      - [internal control|segregation of duties|maker checker|आंतरिक नियंत्रण]
    finds: [The company shall have appropriate internal controls.]
    passes_over: [Internal limits control the gap.]
  - id: independent_review
    search:
      - [independent party|independent review|independent validation|independent evaluation|independently|स्वतंत्र,
         <review>|evaluat*|audit*]
      - [internal audit*|external audit*|concurrent audit*|आंतरिक लेखापरीक्ष*,
         <review>|evaluat*|examin*|<alm>|<liquidity>]
      - [external firm|external agency|external consultant|third party|chartered accountant, <review>|evaluat*|audit*,
         <alm>|<liquidity>]
    finds: [Internal Audit shall review the ALM process once a year.]
    passes_over: [Two independent directors sit on the committee that reviews pay.]
  - id: policy_review
    search:
      - [policy|नीति, <review>, <often>]
    finds: [This Policy shall be reviewed by the Board annually.]
    passes_over: [The policy rate is announced by the Reserve Bank from time to time.]
  - id: limit_breaches
    search:
      - [breach*|exception|deviation|excess over|उल्लंघन, escalat*|ratif*|report*|corrective|approv*]
    finds: [Any breach of a limit shall be escalated to the Board.]
    passes_over: [The limits are given in the annexure.]

  # What a framework states
  - id: risk_tolerance
    search:
      - [risk tolerance|risk appetite|liquidity tolerance|survival horizon|survival period|जोखिम सहन*|सहनशक्ति]
      - [days|months, obligation|outflow|liabilit*, without new|without fresh|without any fresh|without raising]
      - [appetite|tolerance, liquidity risk|<board>]
    finds: [The liquidity risk appetite of the Company is low.]
    passes_over: [The company has zero tolerance of fraud.]
  - id: funding_strategy
    search:
      - [funding strateg*|funding plan|funding policy|borrowing strateg*|borrowing plan|borrowing mix|funding
         mix|resource plan*|resource mobili*|resource raising|निधीयन रणनीति|वित्त पोषण नीति]
    finds: [The annual borrowing plan sets the mix of bank loans and debentures.]
    passes_over: [The business strategy is to lend to salaried borrowers.]
  - id: prudential_limits
    search:
      - [prudential limit|tolerance limit|internal limit|tolerance level|risk limit|विवेकसम्मत सीमा*|विवेक सम्मत
         सीमा*|विवेकपूर्ण सीमा*]
      - [<gap>, <limit>, <liquidity>|outflow|bucket]
      - [operate within|stay within|remain within, limit|threshold|ceiling]
    finds: [The prudential limits are set out below.]
    passes_over: [Prudential norms on income recognition apply.]
  - id: liquidity_measurement
    search:
      - [<liquidity>, measur*|मापन, monitor*|report*|<review>|assess*|flow approach|stock approach]
      - [liquidity position|cash position|liquidity need|liquidity requirement, track*|monitor*|measur*|assess*]
    finds: [Liquidity is measured and monitored by the flow approach and the stock approach.]
    passes_over: [Credit risk is measured and reported monthly.]
  - id: stress_tests
    search:
      - [stress test*|stress scenario|stress analysis|stressed scenario|दबाव परीक्षण|तनाव परीक्षण]
      - [adverse scenario|sensitivity analysis|sensitivity of|scenario analysis, <liquidity>|cash flow]
    finds: [Stress-testing shall be carried out every quarter.]
    passes_over: [The Board lays stress on prompt reporting.]
  - id: stress_scenarios
    search:
      - [<stress>, market wide|systemic|idiosyncratic|company specific|entity specific|bank specific|institution
         specific|nbfc specific|hfc specific|protracted|combined]
      - [stress test*|दबाव परीक्षण|तनाव परीक्षण, <often>|scenario]
      - [run on deposit|deposit run|rating downgrade|shortfall in collection|collection efficiency,
         test|<stress>|scenario]
    finds: ["The scenarios of stress are company-specific, market-wide and combined."]
    passes_over: [Market-wide data on house prices are bought from a vendor.]
  - id: other_scenarios
    search:
      - [alternat* scenario|what if|liquidity planning]
      - [different scenario|various scenario|different assumption|worst case|base case, <liquidity>|cash flow]
    finds: [Cash flows are drawn up for a base case and a worst case.]
    passes_over: [In the worst case the house is sold by auction.]
  - id: contingency_plan
    search:
      - [<contingency_plan>]
      - [liquidity crisis|liquidity crunch|funding crisis|liquidity emergency, draw*|sell|raise|invoke*|activat*]
    finds: [The Contingency Funding Plan is in Annexure 3., कंपनी एक आकस्मिक निधीयन योजना रखेगी।]
    passes_over: [Contingent liabilities are slotted by their likely devolvement.]
  - id: early_warnings
    search:
      - [early warning|ewi|warning signal|warning indicator|पूर्व चेतावनी]
    finds: [Early warning indicators include a fall in the credit rating.]
    passes_over: [Early repayment is allowed without a charge.]
  - id: management_reports
    search:
      - [report*|placed before|put up|submitted|circulated|statement|dashboard|रिपोर्ट*,
         <alco>|<board>|senior management|top management, <often>]
      - [placed before|put up|presented to|reported to|submitted to, <alco>|<board>|risk management committee|rmc,
         minutes|<liquidity>|<gap>]
    finds: [The gap statement shall be placed before ALCO every month.]
    passes_over: [The annual report is sent to the shareholders.]
  - id: assumptions_review
    search:
      - [assumption|मान्यता*|धारणा*, <review>|back test*|backtest*|approv*]
    finds: [The assumptions behind the projections shall be reviewed every year.]
    passes_over: [The assumption is that deposits renew.]

  # Limits
  - id: cumulative_limits
    search:
      - [cumulative|संचयी|समेकित, <gap>, <limit>|outflow]
      - [<gap>, <limit>, up to one month|upto one month|up to 1 month|up to one year|upto one year|up to 1 year,
         outflow]
    finds: [The net cumulative negative mismatch shall not exceed 10% in the 1-7 days bucket.]
    passes_over: [Cumulative deposits earn interest at maturity.]
  - id: liquidity_gap_limits
    search:
      - [<gap>, <limit>, outflow|individual|each bucket|bucket wise|प्रवाह]
      - [outflow, inflow, <limit>]
    finds: [The negative gap in each bucket shall not exceed 15% of its outflows.]
    passes_over: [There is a gap between sanction and disbursement.]
  - id: consolidated
    search:
      - [consolidated operation|consolidated basis|consolidated level|consolidated bank|group wide,
         <limit>|<gap>|<liquidity>]
      - [subsidiar*, <gap>, <limit>]
    finds: [The same mismatch limits apply on a consolidated basis.]
    passes_over: [The consolidated accounts are audited each year.]
  - id: rate_gap_limits
    search:
      - [<rate_risk>|rate gap|rsa|rsl, <gap>, <limit>]
      - [<gap>, <limit>, total assets|earning assets]
    finds: [The interest rate sensitivity gap in a bucket is limited to a ceiling of 10% of total assets.]
    passes_over: [The interest rate on a loan is subject to a ceiling of 14%.]
  - id: stock_ratios
    search:
      - [stock approach|stock ratio|liquidity ratio|critical ratio|स्टॉक अनुपात]
      - [short term liabilit*|commercial paper|long term asset|volatile liabilit*|core deposit, to total|of total|ratio]
      - [short term borrowing|short term debt|short term fund*|cp|ncd, to total|of total, <limit>]
    finds: [Commercial paper to total assets shall not exceed 10%.]
    passes_over: [The stock of housing loans grew by a tenth.]
  - id: earnings_at_risk
    search:
      - [earning at risk|ear|जोखिम पर अर्जन]
      - [nii|nim|net interest income|net interest margin|निवल ब्याज, <limit>|minimum|shock|shift|basis point|bps|bp]
    finds: [Earnings at Risk for a shock of 100 bps shall be within 5% of NII.]
    passes_over: [Earnings per share are published each year.]
  - id: equity_at_risk
    search:
      - [mve|eve|market value of equity|economic value|duration of equity|इक्विटी के बाजार मूल्य, <limit>|shock|basis
         point|bps|bp]
    finds: [The fall in MVE for a 200 bps shock shall not exceed 20%.]
    passes_over: [Equity shares are shown at market value.]
  - id: trading_book
    search:
      - [trading book|trading portfolio|held for trading|defeasance|cut loss|stop loss|ट्रेडिंग बुक]
    finds: [The Company does not keep a trading book.]
    passes_over: [Its debentures are listed for trading.]
  - id: market_risk_limits
    search:
      - [<foreign>|equity price|equity exposure|open position, <limit>]
      - [equity share|equities|capital market exposure, invest*|exposure, <limit>]
    finds: [The open position in foreign currency shall not exceed USD 1 million.]
    passes_over: [Foreign currency loans are shown in rupees.]
  - id: interbank_limits
    search:
      - [inter bank liabilit*|interbank liabilit*|ibl|call money|call borrowing|notice money|अंतर बैंक, <limit>]
    finds: [Inter-bank liabilities shall not exceed 200% of net worth.]
    passes_over: [Call money is slotted in the first bucket.]

  # Practice
  - id: liquidity_pricing
    search:
      - [liquidity cost|cost of liquidity|liquidity premium|negative carry|cost of carry]
      - [<liquidity>, product pricing|new product|performance measurement]
    finds: [Liquidity costs and benefits shall be built into product pricing.]
    passes_over: [Product pricing follows the borrower's credit score.]
  - id: transfer_pricing
    search:
      - [transfer pric*|ftp|अंतरण मूल्य*]
    finds: [A funds transfer pricing model shall be developed.]
    passes_over: [The price of a loan transfer is set by auction.]
  - id: off_balance_sheet
    search:
      - [off balance sheet|contingent liabilit*|spv|special purpose|undisbursed|undrawn|guarantee|तुलन पत्र से,
         cash flow|<liquidity>|outflow|project*]
    finds: [Cash flows from off-balance sheet items shall be projected.]
    passes_over: [A guarantee is taken from each borrower's spouse.]
  - id: diversified_funding
    search:
      - [diversif*|broad base*|concentration|over reliance|विविधी*|संकेंद्रण, funding|borrowing|lender|source|depositor|निध*]
      - [significant counterpart*|top 10 borrowing|top 20 deposit*|single lender|wholesale funding|bulk deposit,
         <limit>|monitor*]
      - [no lender|single lender|one lender|one bank|one depositor|single source|single counterparty, more than|<limit>]
    finds:
      - The Company shall diversify its sources and tenor of funding.
      - Borrowings from any one lender shall not exceed a fifth of the total.
    passes_over: [The loan book is diversified across the States.]
  - id: collateral
    search:
      - [collateral position|collateral management|संपार्श्विक]
      - [encumb*|unencumbered|भारग्रस्त, collateral|pledg*|charge|asset cover|security cover|register]
      - [hypothecat*|pledged|charged to, receivable|book debt, free|available|record|register]
    finds: [Treasury shall track encumbered and unencumbered assets that can serve as collateral.]
    passes_over: [Each housing loan has a house as collateral.]
  - id: group_liquidity
    search:
      - [<group_companies>, <liquidity>|funding|borrowing|transfer of funds]
    finds: [Intra-group transfers shall not impair the liquidity of any entity.]
    passes_over: [The support group reports on liquidity.]
  - id: maturity_ladder
    search:
      - [structural liquidity|sls|maturity ladder|maturity profile|ढांचागत चलनिधि|संरचनात्मक चलनिधि,
         bucket|statement|prepar*|विवरण*]
      - [cash flow|inflow|outflow|residual maturit*, <bucket>, slot*|placed|placing|grouped|classif*|distribut*]
    finds: [The Statement of Structural Liquidity places cash flows in ten time buckets.]
    passes_over: [The structural soundness of each house is certified.]
  - id: dynamic_liquidity
    search:
      - [dynamic liquidity|stdl|short term dynamic|गतिशील चलनिधि]
      - [<liquidity>, dynamic basis|business projection]
      - [cash flow forecast|cash flow projection|cash budget|liquidity forecast, rolling|six month|6 month|business
         plan]
    finds: [A Short Term Dynamic Liquidity statement is prepared for the next six months.]
    passes_over: [Markets are dynamic.]
  - id: rate_gap_statement
    search:
      - [traditional gap|tga|gap analysis|gap report|interest rate sensitivity|rate sensitive asset|ब्याज दर संवेदनशील*]
      - [irs statement|irs return|statement of irs|repricing gap]
    finds: [Interest rate risk is measured by the Traditional Gap Analysis.]
    passes_over: [Interest rates are displayed at each branch.]
  - id: securities_classes
    search:
      - [mandatory securit*|mandatory investment|statutory investment|अनिवार्य प्रतिभूति*]
      - [securities|investment, marked to market|mark to market|mtm]
      - [slr|29b|approved securit*, <bucket>|classif*]
    finds: [Investments are classed as mandatory and non-mandatory securities.]
    passes_over: [Attendance is mandatory for the security staff.]
  - id: currency_risk
    search:
      - [<foreign>, risk|hedg*|exposure|<liquidity>|<gap>|जोखिम]
    finds: [All foreign currency borrowings shall be fully hedged.]
    passes_over: [Foreign travel needs the approval of the Managing Director.]
  - id: rate_hedging
    search:
      - [hedg*|interest rate swap|ois|प्रतिरक्षा, <rate_risk>|interest rate]
      - [floating rate, funded by|matched with|matched by, borrowing|liabilit*]
    finds: [Interest rate risk may be hedged with swaps.]
    passes_over: [Currency exposure is hedged in full.]
  - id: duration_gap
    search:
      - [duration gap|dga|modified duration|duration analysis|अवधि गैप|अवधि अंतराल]
    finds: [The Bank shall compute its modified duration gap every month.]
    passes_over: [The duration of a meeting is two hours.]
  - id: simulation
    search:
      - [simulation|value at risk|var|अनुरूपण]
    finds: [The company will move to simulation and Value at Risk.]
    passes_over: [The value of the property is at the borrower's risk.]
  - id: behaviour
    search:
      - [behavio* stud*|behavio* analys*|behavio* pattern|behavio* maturit*|behavio* assumption|empirical stud*|व्यवहार*
         अध्ययन|अनुभवजन्य]
      - [core, volatile, deposit]
      - [historical|past data|past trend|past experience|observed, renewal|rollover|roll over|run off|slot*|bucket*]
    finds: [Behavioural studies of three years' data support the slotting.]
    passes_over: [Staff shall be of good behaviour.]
  - id: prepayment
    search:
      - [prepay*|premature|foreclos*|preclos*|early withdrawal|early closure|embedded option|समय पूर्व,
         stud*|analys*|estimat*|impact|assum*|trend|behavio*|अध्ययन]
    finds: [The trend of pre-payments and premature withdrawals shall be studied.]
    passes_over: [No charge is levied on the prepayment of a floating rate loan.]
  - id: returns
    search:
      - [<supervisor>, <send>, return|statement|note|policy|विवरणी]
      - [dnbs*|ormis|cims]
    finds: [The returns shall be submitted to the National Housing Bank within the time allowed.]
    passes_over: [The return on assets is reported to the Board.]
  - id: public_disclosure
    search:
      - [disclos*|publish*|प्रकटीकरण, website|notes to account|notes to the account|financial statement|annual
         report|public*|balance sheet|तुलन पत्र]
      - [<accounts>, maturity pattern|crar|real estate|<liquidity>]
    finds: [Information on liquidity risk shall be disclosed quarterly on the website.]
    passes_over: [Directors shall disclose their interests.]
  - id: intraday
    search:
      - [intraday|intra day|अंतर्दिवसीय]
    finds: [Intra-day liquidity is monitored through RTGS.]
    passes_over: [The next day bucket is watched daily.]
  - id: overseas
    search:
      - [overseas|foreign branch*|abroad|विदेशी शाखा*, <liquidity>|<gap>]
    finds: [Overseas branches shall keep their gaps within the limits.]
    passes_over: [Staff may be posted overseas.]
  - id: rate_shocks
    search:
      - [rate shock|parallel shift|parallel shock|steepen*|flatten*|yield curve risk|basis risk]
      - [<stress>, <rate_risk>]
    finds: [A parallel shift of 200 basis points is applied.]
    passes_over: [The two committees work in parallel.]
  - id: yields_and_coupons
    search:
      - [yield|discount rate|coupon, assumption|duration|approv*]
    finds: [ALCO approves the coupons and yields used for duration.]
    passes_over: [The yield on advances rose.]

  # Liquidity coverage and stable funding
  - id: liquidity_coverage
    search:
      - [<lcr>, minimum|maintain*|at least|not less than|above|below|floor|<limit>|न्यूनतम]
      - [<liquid_assets>, net cash outflow]
      - [<lcr>, fall*|breach*|shortfall, report*]
    finds: [The Company shall maintain an LCR of not less than 110%.]
    passes_over: [The provision coverage ratio shall be at least 50%.]
  - id: liquid_pool
    search:
      - [<liquid_assets>, pool|control of|under the control|co mingl*|commingl*|free of|sole intent|not be pledged]
      - [<liquid_assets>, lien|free from|credit enhancement|held separately|contingent fund*|earmark*]
    finds: [HQLA are managed as one pool under the control of ALCO.]
    passes_over: [A pool of loans may be assigned.]
  - id: test_sales
    search:
      - [monetis*|monetiz*|saleability|salability|test sale]
      - [<liquid_assets>, repo|sale|sell|sold, test|tested]
      - [g sec|gsec|government securit*, repo|sale|sell|sold, test|tested]
    finds: [A part of the HQLA shall be periodically monetised through repo.]
    passes_over: [Monetary policy is reviewed every two months.]
  - id: liquid_by_currency
    search:
      - [<liquid_assets>|<lcr>, currenc*]
      - [<liquid_assets>|buffer, in rupee|in inr|in indian rupee|in the currenc*|same currenc*]
    finds: [Liquid assets are held in the currencies in which they are needed.]
    passes_over: [Liquid assets are valued every day.]
  - id: coverage_disclosure
    search:
      - [<lcr>, disclos*|publish*|प्रकटीकरण]
      - [<lcr>, <accounts>|website]
    finds: [The LCR shall be disclosed every quarter.]
    passes_over: [The LCR is computed daily.]
  - id: stable_funding
    search:
      - [nsfr|net stable funding|निवल स्थिर]
    finds: [The NSFR shall be at least 100%.]
    passes_over: [Retail deposits are a stable source of funding.]
