# The report's own words. A rulebook's titles, lines and buckets are in its hindi.yaml.
hindi:
  # Verdicts
  Breach: उल्लंघन
  Flag: ध्यान अपेक्षित
  Not evaluated: मूल्यांकन नहीं हुआ
  Pass: अनुपालन
  In breach: उल्लंघन पाया गया
  Not fully evaluated: मूल्यांकन अधूरा है
  No breach; some points need a look: कोई उल्लंघन नहीं; कुछ बिंदुओं पर ध्यान अपेक्षित
  Every check passes: सभी जाँचों में अनुपालन
  Nothing was checked: कोई जाँच नहीं हुई
  # Page one
  Asset-liability compliance report: आस्ति-देयता अनुपालन रिपोर्ट
  Capital charge report: पूंजी प्रभार रिपोर्ट
  Rulebook: नियमावली
  Key figures: मुख्य आँकड़े
  Limits of this report: इस रिपोर्ट की सीमाएँ
  Contents: विषय-सूची
  Total assets: कुल आस्तियां
  Net worth: निवल मालियत
  Net interest income: निवल ब्याज आय
  Modified duration gap: संशोधित अवधि अंतराल
  Credit risk-weighted assets: ऋण जोखिम भारित आस्तियां
  Rows tested: जाँची गई पंक्तियाँ
  # Titles
  Findings: निष्कर्ष
  Management's responses: प्रबंधन के उत्तर
  Responses: उत्तर
  As the book stands: वर्तमान बही
  After the deals: सौदों के बाद
  Findings in detail: निष्कर्षों का ब्योरा
  Where this rulebook differs: यह नियमावली कहाँ भिन्न है
  As above: यथोपरि
  Left to judgement: विवेक पर छोड़ा गया
  Not prepared: तैयार नहीं की गई
  Annex: अनुबंध
  Cure, or amount past the limit: सुधार की राशि, या सीमा से अंतर
  Use of the limits: सीमाओं का उपयोग
  Other checks that passed: अनुपालन वाली अन्य जाँचें
  Mismatches in brief: असंतुलनों का सार
  Other ratios: अन्य अनुपात
  Workings of the findings: निष्कर्षों की गणना
  Returns not prepared: तैयार न की गई विवरणियां
  What alm.yaml lacks: alm.yaml में क्या नहीं है
  All checks: सभी जाँचें
  Use of each limit: प्रत्येक सीमा का उपयोग
  The limits that are most used: सबसे अधिक प्रयुक्त सीमाएँ
  Treatment: व्यवहार
  Non-sensitive: असंवेदनशील
  Liquidity profile: चलनिधि की स्थिति
  Mismatch by bucket, and cumulative: समयावधि-वार और समेकित असंतुलन
  Each mismatch against its limit, as a percentage of outflows: प्रत्येक असंतुलन और उसकी सीमा, बाह्य प्रवाह के प्रतिशत में
  Tie-out to the balance sheet: तुलन-पत्र से मिलान
  Interest rate profile: ब्याज दर की स्थिति
  Gap by bucket, and cumulative: समयावधि-वार और समेकित अंतराल
  Gaps in brief: अंतरालों का सार
  Earnings at risk: जोखिम पर उपार्जन
  Which currencies stand alone: अलग विवरण वाली मुद्राएं
  Durations by currency: मुद्रावार अवधि
  Item by item against mid-points: मदवार और मध्य-बिंदु पद्धति की तुलना
  Rules applied: लागू नियम
  Assumptions: पूर्वधारणाएँ
  What was not tested: जिसकी जाँच नहीं हुई
  Left to the auditor's judgement: लेखापरीक्षक के विवेक पर
  Not covered: शामिल नहीं
  Conventions of the rulebook: नियमावली की परिपाटियाँ
  From the lender's policy: ऋणदाता की नीति से
  From settings: सेटिंग से
  Proof of completeness: पूर्णता का प्रमाण
  Rows left out: छोड़ी गई पंक्तियाँ
  How each file was read: प्रत्येक फ़ाइल कैसे पढ़ी गई
  Sign-off: हस्ताक्षर और अनुमोदन
  Capital charges: पूंजी प्रभार
  Credit risk: ऋण जोखिम
  Market risk: बाजार जोखिम
  Largest exposures: सबसे बड़े एक्सपोज़र
  Capital funds: पूंजी निधि
  Deducted from capital: पूंजी से घटाई गई राशि
  Risk-weighted assets by class: श्रेणीवार जोखिम भारित आस्तियां
  Specific risk: विशिष्ट जोखिम
  General market risk: सामान्य बाजार जोखिम
  Alternative total charge: वैकल्पिक कुल पूंजी प्रभार
  Working of each check: प्रत्येक जाँच की गणना
  Returns to be filed: प्रस्तुत की जाने वाली विवरणियां
  Without the lender’s overrides: ऋणदाता के अपने व्यवहारगत अनुमानों के बिना
  Stress scenarios: दबाव परिदृश्य
  Verdicts that a scenario would turn: परिदृश्य से बदलने वाले निर्णय
  Banking and trading books: बैंकिंग और ट्रेडिंग बही
  Rate sensitivity: ब्याज दर संवेदनशीलता
  Structural liquidity: ढांचागत चलनिधि
  Disclosures in the balance sheet: तुलन-पत्र में प्रकटीकरण
  Capital ratio: पूंजी अनुपात
  Exposure to real estate: स्थावर संपदा में एक्सपोज़र
  The filed statement of structural liquidity: प्रस्तुत ढांचागत चलनिधि विवरण
  The filed statement of interest rate sensitivity: प्रस्तुत ब्याज दर संवेदनशीलता विवरण
  Differences, and what would account for them: अंतर और उनके संभावित कारण
  Verdicts that the differences change: अंतरों से बदलने वाले निर्णय
  As filed and as recomputed: प्रस्तुत और पुनर्गणित आँकड़े
  Figures that do not add up: आँकड़े जिनका योग नहीं मिलता
  How the return was read: विवरणी कैसे पढ़ी गई
  High quality liquid assets: उच्च गुणवत्ता वाली चलनिधि आस्तियां
  The ratio: अनुपात
  Stock ratios: स्टॉक अनुपात
  # Statements
  Amounts in Rs crore: राशि करोड़ रुपये में
  Amounts in Rs lakh: राशि लाख रुपये में
  Amounts in rupees: राशि रुपये में
  All currencies: सभी मुद्राएं
  Residual currencies: शेष मुद्राएं
  Assets: आस्तियां
  Liabilities: देयताएं
  Inflows: आंतरिक प्रवाह
  Outflows: बाह्य प्रवाह
  Total: कुल
  Total sensitive: कुल संवेदनशील
  Total liabilities: कुल देयताएं
  Total inflows: कुल आंतरिक प्रवाह
  Total outflows: कुल बाह्य प्रवाह
  Weighted average MD: भारित औसत एमडी
  Gap: अंतराल
  Gap (assets less liabilities): अंतराल (आस्तियों में से देयताएं घटाकर)
  Cumulative gap: समेकित अंतराल
  Mismatch: असंतुलन
  Mismatch (inflows less outflows): असंतुलन (आंतरिक प्रवाह में से बाह्य प्रवाह घटाकर)
  Mismatch as % of outflows: बाह्य प्रवाह के प्रतिशत में असंतुलन
  Cumulative outflows: समेकित बाह्य प्रवाह
  Cumulative mismatch: समेकित असंतुलन
  Cumulative mismatch as % of cumulative outflows: समेकित बाह्य प्रवाह के प्रतिशत में समेकित असंतुलन
  Aggregate rate-sensitive liabilities (RSL): समग्र ब्याज दर संवेदी देयताएं (आरएसएल)
  Aggregate rate-sensitive assets (RSA): समग्र ब्याज दर संवेदी आस्तियां (आरएसए)
  In rupees: रुपये में
  Rupee equivalent of other currencies: अन्य मुद्राओं का रुपया समतुल्य
  Weighted average modified duration of RSL (MDL): आरएसएल की भारित औसत संशोधित अवधि (एमडीएल)
  Weighted average modified duration of RSA (MDA): आरएसए की भारित औसत संशोधित अवधि (एमडीए)
  Modified duration gap (MDA − MDL × RSL / RSA): संशोधित अवधि अंतराल (एमडीजी)
  Change in the market value of equity: ईक्विटी के बाजार मूल्य में परिवर्तन
  Rise in rates: दरों में वृद्धि
  Change in equity: ईक्विटी में परिवर्तन
  Duration of equity: ईक्विटी की अवधि
  # Headings of columns
  "No.": क्र.
  Item: मद
  Rule: नियम
  Rules: नियम
  Verdict: निर्णय
  Check: जाँच
  Value: मान
  Limit: सीमा
  Headroom: गुंजाइश
  Source: स्रोत
  Account: खाता
  File: फ़ाइल
  Row: पंक्ति
  Rows: पंक्तियाँ
  Amount: राशि
  Figure: आँकड़ा
  Remark: टिप्पणी
  Currency: मुद्रा
  Side: पक्ष
  Balance sheet: तुलन-पत्र
  Off the balance sheet: तुलन-पत्रेतर
  Projected interest: अनुमानित ब्याज
  Statement total: विवरण का योग
  Difference: अंतर
  Change in rates: दरों में परिवर्तन
  Change in earnings if rates rise: दरें बढ़ने पर उपार्जन में परिवर्तन
  Change in earnings if rates fall: दरें घटने पर उपार्जन में परिवर्तन
  Share of net interest income: निवल ब्याज आय का अंश
  Share of net worth: निवल मालियत का अंश
  Largest share of the balance sheet: तुलन-पत्र में अधिकतम अंश
  Reported under: किस विवरण में
  Item by item: मदवार
  At mid-points: मध्य-बिंदु पर
  Assumption: पूर्वधारणा
  Reason: कारण
  Paragraph: पैरा
  What it asks: अपेक्षा
  Holds: विषय
  Rows read: पढ़ी गई पंक्तियाँ
  Rows used: प्रयुक्त पंक्तियाँ
  Total used: प्रयुक्त राशि
  Reading: पठन
  Charge: प्रभार
  Class: श्रेणी
  Exposure: एक्सपोज़र
  After collateral and deductions: संपार्श्विक और कटौतियों के बाद
  Risk-weighted: जोखिम भारित
  Counted: गणना में लिया गया
  Weight: भार
  Rate: दर
  Share: अंश
  Deducted: घटाई गई राशि
  Tier 1: टियर 1
  Tier 2: टियर 2
  Book: बही
  Market value: बाजार मूल्य
  Time band: टाइम बैंड
  Zone: क्षेत्र
  Yield change or disallowance: प्रतिफल में परिवर्तन या अस्वीकृति
  Long: अधिक्रय
  Short: अधिविक्रय
  Working: गणना
  Step: चरण
  RSA: आरएसए
  RSL: आरएसएल
  MDA: एमडीए
  MDL: एमडीएल
  Return: विवरणी
  Must be filed: प्रस्तुत करना आवश्यक
  How often: आवधिकता
  Next as of: अगली संदर्भ तिथि
  Due by: नियत तिथि
  Now: वर्तमान
  Would be: तब होता
  Scenario: परिदृश्य
  Citation: संदर्भ
  Amount moved: स्थानांतरित राशि
  Change in earnings: उपार्जन में परिवर्तन
  Of NII: एनआइआइ का अंश
  Of net worth: निवल मालियत का अंश
  Of risk-weighted assets: जोखिम भारित आस्तियों का अंश
  Rise, bp: वृद्धि, आधार अंक
  Kind: प्रकार
  Candidates: संभावित कारण
  As filed: जैसा प्रस्तुत किया
  As recomputed: पुनर्गणना के अनुसार
  Filed: प्रस्तुत
  Recomputed: पुनर्गणित
  Line: मद
  Column: स्तंभ
  Should be: होना चाहिए
  Printed: मुद्रित
  Re-cast: पुनर्योग
  Name in the return: विवरणी में नाम
  Read as: इस रूप में पढ़ा
  All buckets: सभी समयावधियां
  Counts at: गणना की दर
  Weighted: भारित
  Ratio: अनुपात
  Base: आधार
  Board limit: बोर्ड की सीमा
  Name: नाम
  Designation: पदनाम
  Signature: हस्ताक्षर
  Date: दिनांक
  Prepared by: तैयारकर्ता
  Reviewed by: समीक्षक
  Approved by: अनुमोदक
  Nothing in these files to test: इन फ़ाइलों में जाँचने योग्य कुछ नहीं
  Not known: ज्ञात नहीं
  Fortnightly: पाक्षिक
  Monthly: मासिक
  Quarterly: तिमाही
  Half-yearly: छमाही
  Banking: बैंकिंग
  Trading: व्यापार
  Together: सम्मिलित
  In the total but on no line: योग में शामिल, पर किसी मद में नहीं
  # The findings sheet, and differences from a return
  Condition: स्थिति
  Criterion: मानदंड
  Recommendation: सिफ़ारिश
  Management's reply: प्रबंधन का उत्तर
  Person responsible: उत्तरदायी व्यक्ति
  Target date: लक्ष्य तिथि
  Wrong bucket: गलत समयावधि
  Wrong line: गलत मद
  Missing: छूटी हुई
  In excess: अधिक
  Unexplained: कारण अज्ञात
  # Worksheets
  Every limit: सभी सीमाएं
  The regulator's limits: विनियामक की सीमाएं
  The Board's limits: बोर्ड की सीमाएं
  The main figures: मुख्य आँकड़े
  Figures that the formulas use: सूत्रों में प्रयुक्त आंकड़े
  How many: संख्या
  # The workbook's first sheet
  Warning: चेतावनी
  Particulars: ब्योरा
  Checks: जाँचें
  Caveat: सावधानी
  Version: संस्करण
  # Capital charges
  Credit and market risk charges: ऋण और बाजार जोखिम के पूंजी प्रभार
  Total of these charges: इन प्रभारों का योग
  "Repos: counterparty credit risk": "रिपो: प्रतिपक्षी ऋण जोखिम"
  At the lender's own weights: ऋणदाता के अपने भारों पर
  As given: जैसा दिया गया
  Innovative perpetual debt: नवोन्मेषी बेमीयादी ऋण
  Less securitised debt: प्रतिभूतिकृत ऋण घटाएं
  Less holdings of other institutions' capital beyond the limit: अन्य संस्थाओं की पूंजी में सीमा से अधिक धारिताएं घटाएं
  Less holdings within the limit that are deducted in full: सीमा के भीतर की पूरी कटौती वाली धारिताएं घटाएं
  Deducted in full: पूरी कटौती
  Holdings beyond the limit: सीमा से अधिक धारिताएं
  Debt held for trading: व्यापार के लिए धारित ऋण लिखत
  Debt available for sale: बिक्री के लिए उपलब्ध ऋण लिखत
  Equity: ईक्विटी
  Net position: निवल स्थिति
  Matched within bands: समयावधियों के भीतर मिलान

  # Behaviour and its history
  Back-test of behaviour: व्यवहार संबंधी मान्यताओं का पश्च-परीक्षण
  Limits under the observed run-off: प्रेक्षित निकासी के अनुसार सीमाएँ
  Behavioural study: व्यवहार संबंधी अध्ययन
  The history supports these figures: पिछले आँकड़े इन निष्कर्षों का समर्थन करते हैं
  Method: विधि
  Past balances: पिछले शेष
  Past loans: पिछले ऋण
  Past deposits: पिछली जमाराशियां
  Up to the end of: इस अवधि के अंत तक
  Assumed: मान्यता
  Observed: प्रेक्षित
  Worst: अधिकतम गिरावट
  Start dates: आरंभ तिथियाँ
  Proposed, cumulative: प्रस्तावित, संचयी
  Proposed share: प्रस्तावित अंश
  Run-off: निकासी
  Balance: शेष
  Finding: निष्कर्ष
  Prepayment of loans: ऋणों का समयपूर्व भुगतान
  Renewal and early withdrawal: नवीकरण और समयपूर्व आहरण
  Month ended: समाप्त माह
  All months: सभी माह
  Accounts: खाते
  Opening balance: आरंभिक शेष
  Fell due: देय हुई राशि
  Not yet due: अभी देय नहीं
  Prepaid: समयपूर्व चुकाया गया
  Withdrawn early: समयपूर्व आहरित
  Monthly rate: मासिक दर
  Yearly rate: वार्षिक दर
  Renewed: नवीकृत
  Share renewed: नवीकृत अंश

  # Income simulation
  Income simulation: आय का अनुरूपण
  Net interest income by month: माहवार निवल ब्याज आय
  Change in income by month: आय में माहवार परिवर्तन
  Beside earnings at risk: जोखिम पर उपार्जन से तुलना
  Path of rates: दरों का पथ
  Up 200 bp at once: तुरंत 200 आधार अंक की वृद्धि
  Down 200 bp at once: तुरंत 200 आधार अंक की कमी
  Up 200 bp over a year: एक वर्ष में 200 आधार अंक की वृद्धि
  Down 200 bp over a year: एक वर्ष में 200 आधार अंक की कमी
  Year 1: वर्ष 1
  Year 2: वर्ष 2
  Year 3: वर्ष 3
  Month by month: माहवार
  At today's rates: आज की दरों पर
  What earns and pays: ब्याज देने और लेने वाली मदें
  Head: शीर्ष
  A year's interest: एक वर्ष का ब्याज
  Average rate: औसत दर
  Reprices within a year: एक वर्ष में पुनर्मूल्यन
  Pass-through: दर परिवर्तन का अंतरण

  # A trend
  Limits through time: समय के साथ सीमाओं की स्थिति
  Charts: रेखाचित्र
  Each limit, run by run: प्रत्येक सीमा, तिथिवार
  Figures and headroom by date: तिथिवार आँकड़े और गुंजाइश
  Every reading: सभी प्रेक्षण
  First: पहला
  Latest: नवीनतम
  Breaches: उल्लंघन
  Least headroom: न्यूनतम गुंजाइश
  Id: पहचान
  Change: परिवर्तन
  Jumps at a period's end: अवधि के अंत में उछाल
  Before: पहले
  At the period's end: अवधि के अंत में
  After: बाद में
  Direction: दिशा
  Better: बेहतर
  Worse: बदतर
  Average of the quarter: तिमाही का औसत
  Unweighted average: अभारित औसत
  Weighted average: भारित औसत
  Day by day: दिनवार
  Unweighted: अभारित
  Basis: आधार
  Average: औसत
  The runs: शामिल जाँचें

  # Heads that are no line of a form, which studies and the income simulation name
  Equity capital: इक्विटी पूँजी
  Reserves and surplus: आरक्षित निधियाँ और अधिशेष
  Innovative perpetual debt instruments: नवोन्मेषी बेमीयादी ऋण लिखत
  Perpetual non-cumulative preference shares: बेमीयादी असंचयी अधिमानी शेयर
  Upper Tier II debt: उच्च टियर II ऋण
  Lower Tier II debt: निम्न टियर II ऋण
  Call and short notice borrowings: माँग और अल्प सूचना पर उधार
  Inter-bank term borrowings: अंतर-बैंक मीयादी उधार
  Refinance: पुनर्वित्त
  Other borrowings: अन्य उधार
  Borrowings from RBI: रिज़र्व बैंक से उधार
  Inter-office adjustment (credit): अंतर-कार्यालय समायोजन (जमा)
  Inter-office adjustment (debit): अंतर-कार्यालय समायोजन (नामे)
  Other liabilities: अन्य देयताएँ
  Bills rediscounted (funds raised): पुनर्भुनाए गए बिल (जुटाई गई निधि)
  Bills rediscounted (funds lent): पुनर्भुनाए गए बिल (उधार दी गई निधि)
  Current accounts with banks: बैंकों में चालू खाते
  Money at call and short notice: माँग और अल्प सूचना पर प्रतिदेय राशि
  Term deposits and placements with banks: बैंकों में मीयादी जमाराशियां और नियोजन
  SLR investments: एसएलआर निवेश
  Non-SLR investments: गैर-एसएलआर निवेश
  Recapitalisation bonds: पुनर्पूँजीकरण बॉन्ड
  Security receipts: प्रतिभूति रसीदें
  Equity investments: इक्विटी निवेश
  Cash credit and overdrafts: नकदी ऋण और ओवरड्राफ्ट
  Interest rate swaps: ब्याज दर स्वैप
  Currency swaps: मुद्रा स्वैप
  Forward rate agreements: वायदा दर करार
  Interest rate futures: ब्याज दर फ्यूचर्स
  Interest rate options: ब्याज दर ऑप्शन
  Interest accrued and payable: उपचित और देय ब्याज
  Interest accrued and receivable: उपचित और प्राप्य ब्याज
  Income received in advance: अग्रिम रूप में प्राप्त आय
  Balances with RBI above the CRR: रिज़र्व बैंक में सीआरआर से अधिक शेष
  Minimum balances with banks: बैंकों में न्यूनतम शेष
  Units of open-ended mutual funds: खुली म्यूचुअल फंड योजनाओं की यूनिटें
  Subsidiaries, joint ventures and strategic shares: सहायक कंपनियाँ, संयुक्त उद्यम और कार्यनीतिक शेयर
  Lines of credit committed to institutions: संस्थाओं को प्रतिबद्ध ऋण व्यवस्थाएँ
  Lines of credit committed to customers: ग्राहकों को प्रतिबद्ध ऋण व्यवस्थाएँ
  Lines of credit committed by institutions: संस्थाओं द्वारा प्रतिबद्ध ऋण व्यवस्थाएँ
  Unavailed working capital limits: अप्रयुक्त कार्यशील पूँजी सीमाएँ
  Unavailed export refinance: अप्रयुक्त निर्यात पुनर्वित्त
  Known event cash outflows: ज्ञात घटनाओं से नकदी का बाह्य प्रवाह
  Gifts and grants: उपहार और अनुदान
  Notes, bonds and debentures: नोट, बॉन्ड और डिबेंचर
  Inter-corporate deposits: अंतर-कंपनी जमाराशियां
  Term borrowings: मीयादी उधार
  Working capital borrowings: कार्यशील पूँजी उधार
  Sundry creditors: विविध लेनदार
  Expenses payable: देय व्यय
  Advance income: अग्रिम आय
  Interest payable: देय ब्याज
  Remittances in transit: मार्गस्थ प्रेषण
  Deposits with banks: बैंकों में जमाराशियां
  Mandatory securities: अनिवार्य प्रतिभूतियाँ
  Other securities: अन्य प्रतिभूतियाँ
  Bills discounted: भुनाए गए बिल
  Intangible assets: अमूर्त आस्तियाँ
  Loan commitments: ऋण प्रतिबद्धताएँ
  Guarantees: गारंटियाँ
  Credit lines available: उपलब्ध ऋण व्यवस्थाएँ
  Forex swaps (sell/buy): विदेशी मुद्रा स्वैप (बिक्री/खरीद)
  Forex swaps (buy/sell): विदेशी मुद्रा स्वैप (खरीद/बिक्री)
