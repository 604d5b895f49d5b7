# After the Hindi text of NHB's circular of 11 October 2010, where it has the term. The rest is model-translated.
hindi:
  # Labels of two parts
  "Significant counterparties: deposits and borrowings": "महत्वपूर्ण प्रतिपक्ष: जमाराशियां तथा उधार"

  Asset-liability management of NBFCs and housing finance companies: गैर-बैंकिंग वित्तीय कंपनियों और आवास वित्त कंपनियों का आस्ति देयता प्रबंधन
  Equity capital: इक्विटी पूंजी
  Perpetual preference shares: बेमीयादी अधिमान शेयर
  Redeemable preference shares: प्रतिदेय अधिमान शेयर
  Reserves and surplus: रिजर्व एवं अधिशेष
  Gifts, grants, donations and benefactions: उपहार, अनुदान एवं दान
  Bonds and notes: बांड एवं नोट्स
  Term deposits from the public: सार्वजनिक सावधि जमाराशियां
  Current liabilities and provisions: चालू देयताएं एवं प्रावधान
  Statutory dues: सांविधिक देय राशियां
  Unclaimed deposits: अदावी जमाराशियां
  Any other unclaimed amount: अन्य अदावी राशि
  Debt service realisation account: ऋण चुकौती वसूली खाता
  Other outflows: अन्य बाह्य प्रवाह
  Off-balance sheet outflows: तुलनपत्रेतर बाह्य प्रवाह
  Off-balance sheet inflows: तुलनपत्रेतर आंतरिक प्रवाह
  Projected interest payable: अनुमानित देय ब्याज
  Projected interest receivable: अनुमानित प्राप्य ब्याज
  Cash: नकदी
  Remittance in transit: मार्गस्थ विप्रेषण
  Balances with banks: बैंकों में जमा शेष
  Deposit accounts and short-term deposits: जमा खाते एवं अल्पकालीन जमाराशियां
  Deposit accounts and other placements: जमा खाते एवं अन्य नियोजन
  Money at call and short notice: मांग एवं अल्प सूचना पर राशि
  Investments (net): निवेश (निवल)
  Statutory investments: सांविधिक निवेश
  Listed investments: सूचीबद्ध निवेश
  Current: चालू
  Non-current: गैर-चालू
  Unlisted and other investments: असूचीबद्ध एवं अन्य निवेश
  Advances (performing): अग्रिम (निष्पादनीय)
  Term loans: सावधि ऋण
  Non-performing loans (net): गैर-निष्पादित ऋण (निवल)
  Sub-standard: उप-मानक
  Doubtful: संदिग्ध
  Loss: हानि
  Assets on lease: पट्टे पर आस्तियां
  Principal: मूलधन
  Interest in the rentals: किराये में शामिल ब्याज
  Security finance transactions: प्रतिभूति वित्तपोषण लेनदेन
  Fixed rate: स्थिर दर
  Fixed rate, including zero coupon: स्थिर दर, जीरो कूपन सहित
  Floating rate: फ्लोटिंग दर
  With embedded options: विकल्पों के साथ लिखतें
  Repos and bills rediscounted: रिपो एवं पुनः बट्टाकृत बिल
  A tenth of deposits is withdrawn at once: जमाराशियों का दसवां भाग तुरंत निकाला जाता है
  A fifth of the year's collections comes late: वर्ष की वसूली का पांचवां भाग देर से आता है
  Loans are prepaid as rates fall by 200 bp: दरें 200 आधार अंक घटने पर ऋणों का समय पूर्व भुगतान होता है
  Statement of Short-term Dynamic Liquidity: अल्पकालीन गतिशील चलनिधि विवरण
  Over 1 to 3 months: 1 माह से अधिक और 3 माह तक
  Later: बाद में
  The next 30 days: अगले 30 दिन
  Increase in loans and advances: ऋणों एवं अग्रिमों में वृद्धि
  Net increase in investments: निवेश में निवल वृद्धि
  Net decrease in public and inter-corporate deposits: सार्वजनिक एवं अंतर-कंपनी जमाराशियों में निवल कमी
  Net decrease in borrowings: उधार में निवल कमी
  "Other outflows: interest": "अन्य बाह्य प्रवाह: ब्याज"
  "Other outflows: the rest": "अन्य बाह्य प्रवाह: शेष मदें"
  Net cash position: निवल नकदी स्थिति
  Net increase in capital: पूंजी में निवल वृद्धि
  Net increase in deposits: जमाराशियों में निवल वृद्धि
  Interest on investments: निवेश पर ब्याज
  Interest on performing advances: निष्पादनीय अग्रिमों पर ब्याज
  Net increase in borrowings: उधार में निवल वृद्धि
  "Other inflows: loans repaid": "अन्य आंतरिक प्रवाह: चुकाए गए ऋण"
  "Other inflows: net decrease in investments": "अन्य आंतरिक प्रवाह: निवेश में निवल कमी"
  "Other inflows: the rest": "अन्य आंतरिक प्रवाह: शेष मदें"
  Liquidity coverage ratio: चलनिधि कवरेज अनुपात
  Cash and demand deposits with banks: नकदी एवं बैंकों में मांग जमाराशियां
  Government and risk-free sovereign securities: सरकारी एवं जोखिम-रहित संप्रभु प्रतिभूतियां
  Public-sector and high-grade corporate paper: सार्वजनिक क्षेत्र की एवं उच्च श्रेणी की कारपोरेट लिखतें
  Other investment-grade paper and index shares: अन्य निवेश श्रेणी की लिखतें एवं सूचकांक के शेयर
  Short-term dynamic liquidity (DNBS04A): अल्पकालीन गतिशील चलनिधि (DNBS04A)
  Structural liquidity and interest rate sensitivity (DNBS04B): ढांचागत चलनिधि और ब्याज दर संवेदनशीलता (DNBS04B)
  Short-term liabilities to total assets: कुल आस्तियों की तुलना में अल्पकालीन देयताएं
  Short-term liabilities to long-term assets: दीर्घकालीन आस्तियों की तुलना में अल्पकालीन देयताएं
  Short-term liabilities to total liabilities: कुल देयताओं की तुलना में अल्पकालीन देयताएं
  Long-term assets to total assets: कुल आस्तियों की तुलना में दीर्घकालीन आस्तियां
  Commercial paper to total assets: कुल आस्तियों की तुलना में वाणिज्यिक पत्र
  Commercial paper to public funds: सार्वजनिक निधियों की तुलना में वाणिज्यिक पत्र
  Commercial paper to total liabilities: कुल देयताओं की तुलना में वाणिज्यिक पत्र
  Debentures issued for under a year to total assets: कुल आस्तियों की तुलना में एक वर्ष से कम के डिबेंचर
  Debentures issued for under a year to public funds: सार्वजनिक निधियों की तुलना में एक वर्ष से कम के डिबेंचर
  Debentures issued for under a year to total liabilities: कुल देयताओं की तुलना में एक वर्ष से कम के डिबेंचर
  Other short-term liabilities to public funds: सार्वजनिक निधियों की तुलना में अन्य अल्पकालीन देयताएं
  Other short-term liabilities to total liabilities: कुल देयताओं की तुलना में अन्य अल्पकालीन देयताएं
  Other short-term liabilities to total assets: कुल आस्तियों की तुलना में अन्य अल्पकालीन देयताएं
  Liquid assets: चलनिधि आस्तियां
  "Mandatory securities: cash and demand deposits with banks": "अनिवार्य प्रतिभूतियां: नकदी एवं बैंकों में मांग जमाराशियां"
  "Mandatory securities: government and risk-free sovereign securities": "अनिवार्य प्रतिभूतियां: सरकारी एवं जोखिम-रहित संप्रभु प्रतिभूतियां"
  "Mandatory securities: public-sector and high-grade corporate paper": "अनिवार्य प्रतिभूतियां: सार्वजनिक क्षेत्र की एवं उच्च श्रेणी की कारपोरेट लिखतें"
  "Mandatory securities: other investment-grade paper and index shares": "अनिवार्य प्रतिभूतियां: अन्य निवेश श्रेणी की लिखतें एवं सूचकांक के शेयर"
  Mandatory securities that are liquid: चलनिधि के योग्य अनिवार्य प्रतिभूतियां
  Mandatory securities that count: गिनी जाने वाली अनिवार्य प्रतिभूतियां
  All mandatory securities: सभी अनिवार्य प्रतिभूतियां
  The required holding: अपेक्षित धारिता
  Cap on the required holding: अपेक्षित धारिता की उच्चतम सीमा
  What is held for it: उसके लिए धारित राशि
  Less statutory holdings over their cap: सीमा से अधिक सांविधिक धारिताएं घटाएं
  Stock of liquid assets: चलनिधि आस्तियों का स्टॉक
  Cap on inflows: आंतरिक प्रवाह की उच्चतम सीमा
  Net outflows: निवल बाह्य प्रवाह
  Liquidity coverage: चलनिधि कवरेज
  Long-term assets: दीर्घकालीन आस्तियां
  Short-term liabilities: अल्पकालीन देयताएं
  Commercial paper: वाणिज्यिक पत्र
  Debentures issued for under a year: एक वर्ष से कम के लिए जारी डिबेंचर
  Other short-term liabilities: अन्य अल्पकालीन देयताएं
  Public funds: सार्वजनिक निधियां
  Ratios: अनुपात
  Deposits and borrowings: जमाराशियां तथा उधार
  Total high quality liquid assets (HQLA): कुल उच्च गुणवत्ता वाली चलनिधि आस्तियां (एचक्यूएलए)
  Unsecured wholesale funding: गैर-जमानती थोक निधीयन
  Secured wholesale funding: जमानती थोक निधीयन
  Additional requirements: अतिरिक्त अपेक्षाएं
  Outflows related to derivative exposures and other collateral requirements: डेरिवेटिव एक्सपोज़र तथा अन्य संपार्श्विक अपेक्षाओं से संबंधित बाह्य प्रवाह
  Outflows related to loss of funding on debt products: ऋण उत्पादों पर निधीयन की हानि से संबंधित बाह्य प्रवाह
  Credit and liquidity facilities: ऋण तथा चलनिधि सुविधाएं
  Other contractual funding obligations: अन्य संविदागत निधीयन दायित्व
  Other contingent funding obligations: अन्य आकस्मिक निधीयन दायित्व
  Total cash outflows: नकदी का कुल बाह्य प्रवाह
  Secured lending: जमानती ऋण
  Inflows from fully performing exposures: पूर्णतः अर्जक एक्सपोज़रों से आंतरिक प्रवाह
  Other cash inflows: नकदी का अन्य आंतरिक प्रवाह
  Total cash inflows: नकदी का कुल आंतरिक प्रवाह
  Total HQLA: कुल एचक्यूएलए
  Total net cash outflows: नकदी का कुल निवल बाह्य प्रवाह
  Liquidity coverage ratio (%): चलनिधि कवरेज अनुपात (%)
  Total deposits: कुल जमाराशियां
  Total borrowings: कुल उधार
  Significant above: इससे अधिक होने पर महत्वपूर्ण
  As a share of total deposits: कुल जमाराशियों के अंश के रूप में
  As a share of total liabilities: कुल देयताओं के अंश के रूप में
  Top 20 large deposits: शीर्ष 20 बड़ी जमाराशियां
  Top 10 borrowings: शीर्ष 10 उधार
  As a share of total borrowings: कुल उधार के अंश के रूप में
  Significant instruments: महत्वपूर्ण लिखत
  Public disclosure of the liquidity coverage ratio: चलनिधि कवरेज अनुपात का सार्वजनिक प्रकटीकरण
  "Capital, borrowings and principal business": पूंजी, उधार और मुख्य कारोबार
  Total assets less intangibles: अमूर्त आस्तियों को घटाकर कुल आस्तियां
  Principal business: मुख्य कारोबार
  Housing finance: आवास वित्त
  Housing finance for individuals: व्यक्तियों के लिए आवास वित्त
  Housing finance to total assets: कुल आस्तियों में आवास वित्त का अनुपात
  Housing finance for individuals to total assets: कुल आस्तियों में व्यक्तियों के लिए आवास वित्त का अनुपात
  Net owned fund: निवल स्वाधिकृत निधि
  Deposits and borrowings as a multiple of net owned fund: निवल स्वाधिकृत निधि के गुणज के रूप में जमाराशियां और उधार
  Tier 1 capital: टियर 1 पूंजी
  "Tier 2 capital, up to Tier 1": टियर 2 पूंजी, टियर 1 तक
  Capital to risk-weighted assets: जोखिम भारित आस्तियों की तुलना में पूंजी
  Tier 1 capital to risk-weighted assets: जोखिम भारित आस्तियों की तुलना में टियर 1 पूंजी
  Ceiling on deposits and borrowings: जमाराशियों और उधार की उच्चतम सीमा
  Capital adequacy: पूंजी पर्याप्तता
  Public deposits: सार्वजनिक जमाराशियां
  Public deposits of the second preceding quarter: दूसरी पूर्ववर्ती तिमाही की सार्वजनिक जमाराशियां
  "Unencumbered approved securities, at market value": भार-रहित अनुमोदित प्रतिभूतियां, बाजार मूल्य पर
  Deposits with banks that are free of lien: बैंकों में ग्रहणाधिकार से मुक्त जमाराशियां
  Approved securities to public deposits: सार्वजनिक जमाराशियों की तुलना में अनुमोदित प्रतिभूतियां
  Liquid assets to public deposits: सार्वजनिक जमाराशियों की तुलना में चल आस्तियां
  Ceiling and cover: उच्चतम सीमा और कवर
  Public deposits as a multiple of net owned fund: निवल स्वाधिकृत निधि के गुणज के रूप में सार्वजनिक जमाराशियां
  Assets at the lower of book and market value: बही और बाजार मूल्य में से कम पर आस्तियां
  Debentures and other outside liabilities: डिबेंचर और अन्य बाहरी देयताएं
  Assets less those liabilities to public deposits: सार्वजनिक जमाराशियों की तुलना में उन देयताओं को घटाकर आस्तियां
  Deposits for under 12 or over 60 months: 12 माह से कम या 60 माह से अधिक की जमाराशियां
  Terms: शर्तें
  Older deposits for over 60 months: 60 माह से अधिक की पुरानी जमाराशियां
  The highest rate of interest: उच्चतम ब्याज दर
  Approved securities under section 29B: धारा 29बी के अंतर्गत अनुमोदित प्रतिभूतियां
  Liquid assets under section 29B: धारा 29बी के अंतर्गत चल आस्तियां
  Ceiling on public deposits: सार्वजनिक जमाराशियों की उच्चतम सीमा
  Asset cover for public deposits: सार्वजनिक जमाराशियों के लिए आस्ति कवर
  Period of public deposits: सार्वजनिक जमाराशियों की अवधि
  Older deposits that may only run off: पुरानी जमाराशियां जिनकी केवल चुकौती हो सकती है
  Interest on public deposits: सार्वजनिक जमाराशियों पर ब्याज
  Deposits (for deposit taking companies): जमाराशियां (जमा स्वीकार करने वाली कंपनियों के लिए)
  Public disclosure of funding concentration: निधीयन संकेंद्रण का सार्वजनिक प्रकटीकरण
  Significant counterparties: महत्वपूर्ण प्रतिपक्ष
  Maturity pattern of certain items of assets and liabilities: आस्तियों और देयताओं की कुछ मदों का परिपक्वता स्वरूप
  Advances: अग्रिम
  Foreign currency assets: विदेशी मुद्रा आस्तियां
  Foreign currency liabilities: विदेशी मुद्रा देयताएं
  Three quarters of today's deposits that were held then: आज की उन जमाराशियों का तीन-चौथाई जो तब भी थीं
  The base is no less than the book shows: आधार बही में दर्शाई राशि से कम नहीं है
  Housing finance for individuals that is also marked as commercial real estate: व्यक्तियों के लिए आवास वित्त जो वाणिज्यिक स्थावर संपदा के रूप में भी चिह्नित है
  Those loans to total assets: कुल आस्तियों में उन ऋणों का अनुपात
  Housing finance for individuals does not rest on commercial real estate: व्यक्तियों के लिए आवास वित्त वाणिज्यिक स्थावर संपदा पर निर्भर नहीं है
  The capital ratio that the company states: कंपनी द्वारा बताया गया पूंजी अनुपात
  The company states no lower capital ratio: कंपनी इससे कम पूंजी अनुपात नहीं बताती
  Capital and reserves in the book: बही में पूंजी और आरक्षित निधि
  Tier 1 capital is no more than the book shows: टियर 1 पूंजी बही में दर्शाई राशि से अधिक नहीं है
  Non-cash ledger balances within them: इनमें शामिल गैर-नकदी खाता शेष
  "Undated capital and reserves in the book, less intangibles": बही में बेमीयादी पूंजी और आरक्षित निधि, अमूर्त आस्तियों को घटाकर
  The book bears out the least net owned fund: बही न्यूनतम निवल स्वाधिकृत निधि की पुष्टि करती है
  Those with no market value: जिनका बाजार मूल्य नहीं दिया गया है
  Cash raised in repo that may be against these securities: रेपो से जुटाई गई नकदी जो इन प्रतिभूतियों पर हो सकती है
  Securities marked as encumbered: भारग्रस्त चिह्नित प्रतिभूतियां
  Securities not marked as encumbered: भारग्रस्त चिह्नित न की गई प्रतिभूतियां
  "Approved securities, less any that an unmarked repo may hold": अनुमोदित प्रतिभूतियां, उन्हें घटाकर जो अचिह्नित रेपो में हो सकती हैं
  Less securities that an unmarked repo may hold: अचिह्नित रेपो में हो सकने वाली प्रतिभूतियां घटाएं
  Deposits that pay interest more often than monthly: एक माह से कम अंतराल पर ब्याज देने वाली जमाराशियां
  Rests of interest on public deposits: सार्वजनिक जमाराशियों पर ब्याज का अंतराल
  "Deposits that can be withdrawn early, and are assumed to stay": समयपूर्व आहरण योग्य जमाराशियां, जिनका बने रहना माना गया है
  Securities given in repo: रेपो में दी गई प्रतिभूतियां
  Cash raised in repo that runs beyond the first bucket: पहले समय खंड से आगे चलने वाले रेपो से जुटाई गई नकदी
  Securities that the liquidity statement sells: चलनिधि विवरण में बेची जाने वाली प्रतिभूतियां
  "Securities for sale that may be in repo, though not marked as encumbered": >-
    बिक्री के लिए रखी प्रतिभूतियां जो भारग्रस्त चिह्नित न होते हुए भी रेपो में हो सकती हैं
  Securities for sale are not in repo: बिक्री के लिए रखी प्रतिभूतियां रेपो में नहीं हैं
