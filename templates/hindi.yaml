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
  Finding: निष्कर्ष
  Management's responses: प्रबंधन के उत्तर
  Responses: उत्तर
  As the book stands: वर्तमान बही
  After the deals: सौदों के बाद
  Findings in detail: निष्कर्षों का ब्योरा
  Where this rulebook differs: यह नियमावली कहाँ भिन्न है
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
