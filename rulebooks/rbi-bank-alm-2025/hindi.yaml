# After the Hindi text of the circular of 4 November 2010, where it has the term.
# The other terms are model-translated, as are those of the worksheets, which were not compared with an RBI text.
hindi:
  # Labels of two parts
  "Government securities: due within 1 year": "सरकारी प्रतिभूतियां: 1 वर्ष के भीतर देय"
  "Government securities: 1 to 5 years": "सरकारी प्रतिभूतियां: 1 से 5 वर्ष"
  "Government securities: 5 to 10 years": "सरकारी प्रतिभूतियां: 5 से 10 वर्ष"
  "Government securities: 10 to 15 years": "सरकारी प्रतिभूतियां: 10 से 15 वर्ष"
  "Government securities: over 15 years": "सरकारी प्रतिभूतियां: 15 वर्ष से अधिक"
  "Government securities: taken in reverse repo": "सरकारी प्रतिभूतियां: रिवर्स रिपो में प्राप्त"
  "Retail stable deposits: with IMB": "खुदरा स्थिर जमाराशियां: इंटरनेट और मोबाइल बैंकिंग सहित"
  "Retail stable deposits: without IMB": "खुदरा स्थिर जमाराशियां: इंटरनेट और मोबाइल बैंकिंग रहित"
  "Retail less stable deposits: with IMB": "खुदरा कम स्थिर जमाराशियां: इंटरनेट और मोबाइल बैंकिंग सहित"
  "Retail less stable deposits: without IMB": "खुदरा कम स्थिर जमाराशियां: इंटरनेट और मोबाइल बैंकिंग रहित"
  "Small business stable deposits: with IMB": "लघु कारोबारों की स्थिर जमाराशियां: इंटरनेट और मोबाइल बैंकिंग सहित"
  "Small business stable deposits: without IMB": "लघु कारोबारों की स्थिर जमाराशियां: इंटरनेट और मोबाइल बैंकिंग रहित"
  "Small business less stable deposits: with IMB":
    "लघु कारोबारों की कम स्थिर जमाराशियां: इंटरनेट और मोबाइल बैंकिंग सहित"
  "Small business less stable deposits: without IMB":
    "लघु कारोबारों की कम स्थिर जमाराशियां: इंटरनेट और मोबाइल बैंकिंग रहित"
  "Operational deposits: covered by deposit insurance": "परिचालनगत जमाराशियां: जमा बीमा द्वारा संरक्षित"
  "Operational deposits: not covered by deposit insurance": "परिचालनगत जमाराशियां: जमा बीमा द्वारा संरक्षित नहीं"
  "Secured funding: with a central bank, or backed by Level 1 assets":
    "जमानती निधीयन: केंद्रीय बैंक से, या स्तर 1 आस्तियों द्वारा समर्थित"
  "Secured funding: backed by Level 2A assets": "जमानती निधीयन: स्तर 2ए आस्तियों द्वारा समर्थित"
  "Secured funding: backed by Level 2B assets": "जमानती निधीयन: स्तर 2बी आस्तियों द्वारा समर्थित"
  "Undrawn facilities: retail and small business clients": "अनाहरित सुविधाएं: खुदरा तथा लघु कारोबारी ग्राहक"
  "Undrawn facilities: non-financial corporates and public bodies, credit":
    "अनाहरित सुविधाएं: गैर-वित्तीय कारपोरेट तथा सार्वजनिक निकाय, ऋण"
  "Undrawn facilities: non-financial corporates and public bodies, liquidity":
    "अनाहरित सुविधाएं: गैर-वित्तीय कारपोरेट तथा सार्वजनिक निकाय, चलनिधि"
  "Undrawn facilities: banks": "अनाहरित सुविधाएं: बैंक"
  "Undrawn facilities: other financial institutions, credit": "अनाहरित सुविधाएं: अन्य वित्तीय संस्थाएं, ऋण"
  "Undrawn facilities: other financial institutions, liquidity": "अनाहरित सुविधाएं: अन्य वित्तीय संस्थाएं, चलनिधि"
  "Undrawn facilities: other legal entity customers": "अनाहरित सुविधाएं: अन्य विधिक संस्था ग्राहक"
  "Maturing secured lending: with Level 1 assets": "परिपक्व होने वाले जमानती ऋण: स्तर 1 आस्तियों पर"
  "Maturing secured lending: with Level 2A assets": "परिपक्व होने वाले जमानती ऋण: स्तर 2ए आस्तियों पर"
  "Maturing secured lending: with Level 2B assets": "परिपक्व होने वाले जमानती ऋण: स्तर 2बी आस्तियों पर"
  "Collateral given in repo: Level 1": "रेपो में दिया गया संपार्श्विक: स्तर 1"
  "Securities marked as encumbered: Level 1": "भारग्रस्त चिह्नित प्रतिभूतियां: स्तर 1"
  "Collateral that no marked security covers: Level 1": "संपार्श्विक जिसके लिए कोई प्रतिभूति चिह्नित नहीं है: स्तर 1"
  "Collateral given in repo: Level 2A": "रेपो में दिया गया संपार्श्विक: स्तर 2ए"
  "Securities marked as encumbered: Level 2A": "भारग्रस्त चिह्नित प्रतिभूतियां: स्तर 2ए"
  "Collateral that no marked security covers: Level 2A":
    "संपार्श्विक जिसके लिए कोई प्रतिभूति चिह्नित नहीं है: स्तर 2ए"
  "Collateral given in repo: Level 2B": "रेपो में दिया गया संपार्श्विक: स्तर 2बी"
  "Securities marked as encumbered: Level 2B": "भारग्रस्त चिह्नित प्रतिभूतियां: स्तर 2बी"
  "Collateral that no marked security covers: Level 2B":
    "संपार्श्विक जिसके लिए कोई प्रतिभूति चिह्नित नहीं है: स्तर 2बी"
  "Collateral given in repo: other": "रेपो में दिया गया संपार्श्विक: अन्य"
  "Securities marked as encumbered: other": "भारग्रस्त चिह्नित प्रतिभूतियां: अन्य"
  "Collateral that no marked security covers: other": "संपार्श्विक जिसके लिए कोई प्रतिभूति चिह्नित नहीं है: अन्य"
  "Non-operational deposits: non-financial": "गैर-परिचालनगत जमाराशियां: गैर-वित्तीय"
  "Non-operational deposits: financial": "गैर-परिचालनगत जमाराशियां: वित्तीय"
  "Unsecured debt: non-financial": "गैर-जमानती ऋण: गैर-वित्तीय"
  "Unsecured debt: other": "गैर-जमानती ऋण: अन्य"
  "Of one year or more: stable deposits": "एक वर्ष या अधिक: स्थिर जमाराशियां"
  "Of one year or more: less stable deposits": "एक वर्ष या अधिक: कम स्थिर जमाराशियां"
  "Of one year or more: wholesale funding": "एक वर्ष या अधिक: थोक निधीयन"
  "Of one year or more: other liabilities": "एक वर्ष या अधिक: अन्य देयताएं"
  "Of six months to under one year: other funding": "छह माह से एक वर्ष से कम तक: अन्य निधीयन"
  "Of six months to under one year: other liabilities": "छह माह से एक वर्ष से कम तक: अन्य देयताएं"
  "Under six months: other funding": "छह माह से कम: अन्य निधीयन"
  "Under six months: other liabilities": "छह माह से कम: अन्य देयताएं"
  "Financial claims: of six months to under one year": "वित्तीय संस्थाओं पर दावे: छह माह से एक वर्ष से कम तक"
  "Financial claims: encumbered for six months to under one year":
    "वित्तीय संस्थाओं पर दावे: छह माह से एक वर्ष से कम तक के लिए भारग्रस्त"
  "Under one year: loans": "एक वर्ष से कम: ऋण"
  "Under one year: residential mortgages": "एक वर्ष से कम: आवासीय बंधक ऋण"
  "Under one year: securities": "एक वर्ष से कम: प्रतिभूतियां"
  "Under one year: receivables": "एक वर्ष से कम: प्राप्य राशियां"
  "Risk weight over 35%: loans": "35% से अधिक जोखिम भार: ऋण"
  "Risk weight over 35%: residential mortgages": "35% से अधिक जोखिम भार: आवासीय बंधक ऋण"
  "All other assets: long loans to financial institutions": "अन्य सभी आस्तियां: वित्तीय संस्थाओं को दीर्घावधि ऋण"
  "All other assets: the rest": "अन्य सभी आस्तियां: शेष मदें"
  "All other assets: overdrawn deposits": "अन्य सभी आस्तियां: अधि-आहरित जमा खाते"
  "Collateral given in repo for six months or more: Level 1":
    "छह माह या अधिक के लिए रेपो में दिया गया संपार्श्विक: स्तर 1"
  "Securities marked as encumbered for six months or more: Level 1":
    "छह माह या अधिक के लिए भारग्रस्त चिह्नित प्रतिभूतियां: स्तर 1"
  "Collateral given in repo for six months or more: Level 2A":
    "छह माह या अधिक के लिए रेपो में दिया गया संपार्श्विक: स्तर 2ए"
  "Securities marked as encumbered for six months or more: Level 2A":
    "छह माह या अधिक के लिए भारग्रस्त चिह्नित प्रतिभूतियां: स्तर 2ए"
  "Collateral given in repo for a year or more: Level 1":
    "एक वर्ष या अधिक के लिए रेपो में दिया गया संपार्श्विक: स्तर 1"
  "Securities marked as encumbered for a year or more: Level 1":
    "एक वर्ष या अधिक के लिए भारग्रस्त चिह्नित प्रतिभूतियां: स्तर 1"
  "Collateral given in repo for a year or more: Level 2A":
    "एक वर्ष या अधिक के लिए रेपो में दिया गया संपार्श्विक: स्तर 2ए"
  "Securities marked as encumbered for a year or more: Level 2A":
    "एक वर्ष या अधिक के लिए भारग्रस्त चिह्नित प्रतिभूतियां: स्तर 2ए"
  "Collateral given in repo for a year or more: other": "एक वर्ष या अधिक के लिए रेपो में दिया गया संपार्श्विक: अन्य"
  "Securities marked as encumbered for a year or more: other":
    "एक वर्ष या अधिक के लिए भारग्रस्त चिह्नित प्रतिभूतियां: अन्य"
  "All other assets: further need of collateral that no marked security covers":
    "अन्य सभी आस्तियां: अचिह्नित संपार्श्विक के लिए अतिरिक्त अपेक्षा"
  "Required stable funding: on balance sheet assets": "अपेक्षित स्थिर निधीयन: तुलन-पत्र की आस्तियां"
  "Required stable funding: off balance sheet items": "अपेक्षित स्थिर निधीयन: तुलनपत्रेतर मदें"
  "Assets: principal": "आस्तियां: मूलधन"
  "Liabilities: principal": "देयताएं: मूलधन"
  "Assets: interest": "आस्तियां: ब्याज"
  "Liabilities: interest": "देयताएं: ब्याज"
  "Of which retail fixed-rate loans: principal": "जिनमें से स्थिर दर वाले खुदरा ऋण: मूलधन"
  "Of which retail fixed-rate loans: interest": "जिनमें से स्थिर दर वाले खुदरा ऋण: ब्याज"
  "Of which retail term deposits: principal": "जिनमें से खुदरा मीयादी जमाराशियां: मूलधन"
  "Of which retail term deposits: interest": "जिनमें से खुदरा मीयादी जमाराशियां: ब्याज"
  "Of which wholesale fixed-rate loans: principal": "जिनमें से स्थिर दर वाले थोक ऋण: मूलधन"
  "Of which wholesale fixed-rate loans: interest": "जिनमें से स्थिर दर वाले थोक ऋण: ब्याज"
  "Of which wholesale term deposits: principal": "जिनमें से थोक मीयादी जमाराशियां: मूलधन"
  "Of which wholesale term deposits: interest": "जिनमें से थोक मीयादी जमाराशियां: ब्याज"
  "Principal of assets with an option: to maturity": "ऑप्शन वाली आस्तियों का मूलधन: परिपक्वता तक"
  "Principal of assets with an option: to the option date": "ऑप्शन वाली आस्तियों का मूलधन: ऑप्शन की तारीख तक"
  "Principal of assets with an option: change in net flows on exercise":
    "ऑप्शन वाली आस्तियों का मूलधन: ऑप्शन के प्रयोग पर निवल प्रवाह में परिवर्तन"
  "Interest of assets with an option: to maturity": "ऑप्शन वाली आस्तियों का ब्याज: परिपक्वता तक"
  "Interest of assets with an option: to the option date": "ऑप्शन वाली आस्तियों का ब्याज: ऑप्शन की तारीख तक"
  "Interest of assets with an option: change in net flows on exercise":
    "ऑप्शन वाली आस्तियों का ब्याज: ऑप्शन के प्रयोग पर निवल प्रवाह में परिवर्तन"
  "Principal of liabilities with an option: to maturity": "ऑप्शन वाली देयताओं का मूलधन: परिपक्वता तक"
  "Principal of liabilities with an option: to the option date": "ऑप्शन वाली देयताओं का मूलधन: ऑप्शन की तारीख तक"
  "Principal of liabilities with an option: change in net flows on exercise":
    "ऑप्शन वाली देयताओं का मूलधन: ऑप्शन के प्रयोग पर निवल प्रवाह में परिवर्तन"
  "Interest of liabilities with an option: to maturity": "ऑप्शन वाली देयताओं का ब्याज: परिपक्वता तक"
  "Interest of liabilities with an option: to the option date": "ऑप्शन वाली देयताओं का ब्याज: ऑप्शन की तारीख तक"
  "Interest of liabilities with an option: change in net flows on exercise":
    "ऑप्शन वाली देयताओं का ब्याज: ऑप्शन के प्रयोग पर निवल प्रवाह में परिवर्तन"
  "Significant counterparties: deposits and borrowings": "महत्वपूर्ण प्रतिपक्ष: जमाराशियां तथा उधार"
  "Outflows: off the balance sheet": "बाह्य प्रवाह: तुलन-पत्रेतर"
  "Outflows: on the balance sheet": "बाह्य प्रवाह: तुलन-पत्र में"
  "Inflows: off the balance sheet": "आंतरिक प्रवाह: तुलन-पत्रेतर"
  "Inflows: on the balance sheet": "आंतरिक प्रवाह: तुलन-पत्र में"
  "Swaps and forwards: rupee legs paid": "स्वैप तथा वायदा संविदाएं: देय रुपया चरण"
  "Swaps and forwards: rupee legs received": "स्वैप तथा वायदा संविदाएं: प्राप्य रुपया चरण"
  "Swaps and forwards: foreign legs paid": "स्वैप तथा वायदा संविदाएं: देय विदेशी मुद्रा चरण"
  "Swaps and forwards: foreign legs received": "स्वैप तथा वायदा संविदाएं: प्राप्य विदेशी मुद्रा चरण"

  Asset-liability management of commercial banks: वाणिज्यिक बैंकों का आस्ति-देयता प्रबंध
  Structural Liquidity Statement, Domestic Currency, Indian Operations: ढांचागत चलनिधि विवरण, घरेलू मुद्रा, भारतीय परिचालन
  Day 1: पहला दिन
  2-7 days: 2-7 दिन
  15-30 days: 15-30 दिन
  31 days to 2 months: 31 दिन से 2 माह तक
  Options: ऑप्शन
  Money at call and short notice: मांग तथा अल्प सूचना पर मुद्रा
  Term deposits and other placements: मीयादी जमाराशियां तथा अन्य प्लेसमेंट्स
  Performing investments: निवेश (अर्जक)
  SLR investments: एसएलआर निवेश
  Non-SLR investments: एसएलआर से इतर निवेश
  Recapitalisation bonds: पुनः पूंजीकरण बांड
  Security receipts: प्रतिभूति पावतियां
  Reserves and surplus: आरक्षित निधि तथा अधिशेष
  Lines of credit committed to: इनके लिए प्रतिबद्ध ऋण सीमाएं
  Institutions: संस्थाएं
  Customers: ग्राहक
  Unavailed cash credit, overdraft and demand loan limits: नकद ऋण, ओवरड्राफ्ट तथा मांग ऋण की अप्रयुक्त सीमाएं
  Letters of credit and guarantees: साख पत्र तथा गारंटियां
  Swaps (buy/sell) and maturing forwards: स्वैप (खरीद/बिक्री) तथा परिपक्व होने वाली वायदा संविदाएं
  Swaps (sell/buy) and maturing forwards: स्वैप (बिक्री/खरीद) तथा परिपक्व होने वाली वायदा संविदाएं
  Interest payable: देय ब्याज
  Interest receivable: प्राप्य ब्याज
  Committed lines of credit: प्रतिबद्ध ऋण सीमाएं
  Export refinance from RBI: भारिबैं से निर्यात पुनर्वित्त
  A further twentieth of deposits leaves within a week: जमाराशियों का और बीसवां भाग एक सप्ताह में निकल जाता है
  Interest rate sensitivity, by traditional and duration gap (Annex III): ब्याज दर संवेदनशीलता, परंपरागत और अवधि अंतराल से (अनुबंध III)
  Structural liquidity of Indian operations (Parts A1 to A3): भारतीय परिचालनों की ढांचागत चलनिधि (भाग A1 से A3)
  Structural liquidity of overseas branches, if any (Part B): विदेशी शाखाओं की ढांचागत चलनिधि, यदि हों (भाग B)
  Structural liquidity of the consolidated bank (Part C): समेकित बैंक की ढांचागत चलनिधि (भाग C)
  # Worksheets. A label such as "A: B" is looked up part by part, so its parts are listed apart.
  # Returns
  Liquidity coverage ratio (BLR-1): चलनिधि कवरेज अनुपात (BLR-1)
  Funding concentration (BLR-2): निधीयन संकेंद्रण (BLR-2)
  Available unencumbered assets (BLR-3): उपलब्ध भार-रहित आस्तियां (BLR-3)
  Liquidity coverage ratio by significant currency (BLR-4): महत्वपूर्ण मुद्रा के अनुसार चलनिधि कवरेज अनुपात (BLR-4)
  Other information on liquidity (BLR-5): चलनिधि संबंधी अन्य सूचना (BLR-5)
  Intraday liquidity (BLR-6): अंतर्दिवसीय चलनिधि (BLR-6)
  Net stable funding ratio (BLR-7): निवल स्थिर निधीयन अनुपात (BLR-7)
  Interest rate risk in the banking book: बैंकिंग बही में ब्याज दर जोखिम
  # Liquidity coverage: liquid assets
  Level 1 assets: स्तर 1 आस्तियां
  Cash in hand: हाथ में नकदी
  Excess CRR balance: अतिरिक्त सीआरआर शेष
  Government securities: सरकारी प्रतिभूतियां
  Due within 1 year: 1 वर्ष के भीतर देय
  1 to 5 years: 1 से 5 वर्ष
  5 to 10 years: 5 से 10 वर्ष
  10 to 15 years: 10 से 15 वर्ष
  Taken in reverse repo: रिवर्स रिपो में प्राप्त
  Unencumbered government securities, after margins: मार्जिन के बाद भार-रहित सरकारी प्रतिभूतियां
  Minimum SLR: न्यूनतम एसएलआर
  Government securities within the SLR: एसएलआर के भीतर की सरकारी प्रतिभूतियां
  Government securities in excess of the minimum SLR: न्यूनतम एसएलआर से अधिक सरकारी प्रतिभूतियां
  Allowed under the MSF: एमएसएफ के अंतर्गत अनुमत
  Government securities within the SLR, as allowed under the MSF: एसएलआर के भीतर की सरकारी प्रतिभूतियां, एमएसएफ के अंतर्गत अनुमत सीमा तक
  Securities of foreign sovereigns with zero risk weight: शून्य जोखिम भार वाली विदेशी संप्रभु प्रतिभूतियां
  Allowed under the FALLCR: एफएएलएलसीआर के अंतर्गत अनुमत
  Facility to Avail Liquidity for Liquidity Coverage Ratio: चलनिधि कवरेज अनुपात के लिए चलनिधि प्राप्त करने की सुविधा
  Total Level 1 assets: कुल स्तर 1 आस्तियां
  Add amount lent under reverse repo in non-Level 1 assets: स्तर 1 से इतर आस्तियों में रिवर्स रिपो के अंतर्गत उधार दी गई राशि जोड़ें
  Deduct amount borrowed under repo in non-Level 1 assets: स्तर 1 से इतर आस्तियों में रिपो के अंतर्गत उधार ली गई राशि घटाएं
  Total adjusted Level 1 assets: कुल समायोजित स्तर 1 आस्तियां
  Level 2 assets: स्तर 2 आस्तियां
  "Securities of sovereigns, PSEs and MDBs with a 20% risk weight": >-
    संप्रभुओं, सार्वजनिक क्षेत्र की संस्थाओं तथा बहुपक्षीय विकास बैंकों की 20% जोखिम भार वाली प्रतिभूतियां
  Corporate bonds rated AA- or above: AA- या उससे ऊंची रेटिंग वाले कारपोरेट बांड
  Commercial papers of equivalent rating: समतुल्य रेटिंग वाले वाणिज्यिक पत्र
  Total Level 2A assets: कुल स्तर 2ए आस्तियां
  Add Level 2A securities placed as collateral under repo: रिपो के अंतर्गत संपार्श्विक के रूप में रखी गई स्तर 2ए प्रतिभूतियां जोड़ें
  Deduct Level 2A securities acquired as collateral under reverse repo: रिवर्स रिपो के अंतर्गत संपार्श्विक के रूप में प्राप्त स्तर 2ए प्रतिभूतियां घटाएं
  Total adjusted Level 2A assets: कुल समायोजित स्तर 2ए आस्तियां
  Securities of sovereigns with risk weights higher than 20% and up to 50%: 20% से अधिक और 50% तक जोखिम भार वाली संप्रभु प्रतिभूतियां
  Common equity shares in the Nifty or Sensex: निफ्टी या सेंसेक्स में शामिल सामान्य ईक्विटी शेयर
  Corporate debt securities rated A+ to BBB-: A+ से BBB- तक रेटिंग वाली कारपोरेट ऋण प्रतिभूतियां
  Total Level 2B assets: कुल स्तर 2बी आस्तियां
  Add Level 2B securities placed as collateral under repo: रिपो के अंतर्गत संपार्श्विक के रूप में रखी गई स्तर 2बी प्रतिभूतियां जोड़ें
  Deduct Level 2B securities acquired as collateral under reverse repo: रिवर्स रिपो के अंतर्गत संपार्श्विक के रूप में प्राप्त स्तर 2बी प्रतिभूतियां घटाएं
  Total adjusted Level 2B assets: कुल समायोजित स्तर 2बी आस्तियां
  Adjustment for the 15% cap: 15% की उच्चतम सीमा के लिए समायोजन
  Adjustment for the 40% cap: 40% की उच्चतम सीमा के लिए समायोजन
  Total stock of HQLA: एचक्यूएलए का कुल स्टॉक
  Adjustment for liquidity transfer restrictions: चलनिधि अंतरण पर प्रतिबंधों के लिए समायोजन
  Consolidated total stock of HQLA: एचक्यूएलए का समेकित कुल स्टॉक
  # Liquidity coverage: outflows
  Cash outflows: नकदी का बाह्य प्रवाह
  Retail deposits: खुदरा जमाराशियां
  Stable deposits: स्थिर जमाराशियां
  Less stable deposits: कम स्थिर जमाराशियां
  Retail stable deposits: खुदरा स्थिर जमाराशियां
  Retail less stable deposits: खुदरा कम स्थिर जमाराशियां
  Demand and term deposits of small business customers: लघु कारोबारी ग्राहकों की मांग तथा मीयादी जमाराशियां
  Small business stable deposits: लघु कारोबारों की स्थिर जमाराशियां
  Small business less stable deposits: लघु कारोबारों की कम स्थिर जमाराशियां
  With IMB: इंटरनेट और मोबाइल बैंकिंग सहित
  Without IMB: इंटरनेट और मोबाइल बैंकिंग रहित
  Operational deposits: परिचालनगत जमाराशियां
  Covered by deposit insurance: जमा बीमा द्वारा संरक्षित
  Not covered by deposit insurance: जमा बीमा द्वारा संरक्षित नहीं
  "Non-financial corporates, sovereigns, central banks, MDBs and PSEs": >-
    गैर-वित्तीय कारपोरेट, संप्रभु, केंद्रीय बैंक, बहुपक्षीय विकास बैंक तथा सार्वजनिक क्षेत्र की संस्थाएं
  Funding from other legal entity customers: अन्य विधिक संस्था ग्राहकों से निधीयन
  Unsecured wholesale funding: गैर-जमानती थोक निधीयन
  Secured funding: जमानती निधीयन
  With a central bank, or backed by Level 1 assets: केंद्रीय बैंक से, या स्तर 1 आस्तियों द्वारा समर्थित
  Backed by Level 2A assets: स्तर 2ए आस्तियों द्वारा समर्थित
  Backed by Level 2B assets: स्तर 2बी आस्तियों द्वारा समर्थित
  Any other secured funding: कोई अन्य जमानती निधीयन
  Net derivative cash outflows: डेरिवेटिव से नकदी का निवल बाह्य प्रवाह
  Liquidity needs on downgrade triggers: रेटिंग घटने की शर्तों से उत्पन्न चलनिधि आवश्यकताएं
  Market valuation changes on derivatives, by look-back: डेरिवेटिव के बाजार मूल्यांकन में परिवर्तन, लुक-बैक पद्धति से
  Valuation changes on non-Level 1 posted collateral: स्तर 1 से इतर दिए गए संपार्श्विक के मूल्यांकन में परिवर्तन
  Excess non-segregated collateral that could be called: अलग न रखा गया अतिरिक्त संपार्श्विक, जो वापस मांगा जा सकता है
  Contractually required collateral not yet demanded: संविदा के अनुसार अपेक्षित संपार्श्विक, जो अभी मांगा नहीं गया है
  Collateral substitution to non-HQLA assets: एचक्यूएलए से इतर आस्तियों द्वारा संपार्श्विक का प्रतिस्थापन
  Loss of funding on structured financing instruments: संरचित वित्तपोषण लिखतों पर निधीयन की हानि
  Liabilities from maturing ABCP, SIVs and SPVs: परिपक्व होने वाले एबीसीपी, एसआइवी तथा एसपीवी से देयताएं
  Maturing asset backed securities: परिपक्व होने वाली आस्ति समर्थित प्रतिभूतियां
  Undrawn committed credit and liquidity facilities: अनाहरित प्रतिबद्ध ऋण तथा चलनिधि सुविधाएं
  Undrawn facilities: अनाहरित सुविधाएं
  Retail and small business clients: खुदरा तथा लघु कारोबारी ग्राहक
  Non-financial corporates and public bodies, credit: गैर-वित्तीय कारपोरेट तथा सार्वजनिक निकाय, ऋण
  Non-financial corporates and public bodies, liquidity: गैर-वित्तीय कारपोरेट तथा सार्वजनिक निकाय, चलनिधि
  Banks: बैंक
  Other financial institutions, credit: अन्य वित्तीय संस्थाएं, ऋण
  Other financial institutions, liquidity: अन्य वित्तीय संस्थाएं, चलनिधि
  Other legal entity customers: अन्य विधिक संस्था ग्राहक
  Other contingent funding liabilities: अन्य आकस्मिक निधीयन देयताएं
  Guarantees, letters of credit and trade finance: गारंटियां, साख पत्र तथा व्यापार वित्त
  Revocable credit and liquidity facilities: प्रतिसंहरणीय ऋण तथा चलनिधि सुविधाएं
  Any other contingent funding: कोई अन्य आकस्मिक निधीयन
  Other liabilities that fall due: देय होने वाली अन्य देयताएं
  Interest that falls due: देय होने वाला ब्याज
  Any other contractual outflows: कोई अन्य संविदागत बाह्य प्रवाह
  Derivatives and collateral: डेरिवेटिव तथा संपार्श्विक
  Undrawn committed facilities: अनाहरित प्रतिबद्ध सुविधाएं
  Additional requirements: अतिरिक्त अपेक्षाएं
  Total cash outflows: नकदी का कुल बाह्य प्रवाह
  # Liquidity coverage: inflows and the ratio
  Cash inflows: नकदी का आंतरिक प्रवाह
  Maturing secured lending transactions: परिपक्व होने वाले जमानती ऋण लेनदेन
  Maturing secured lending: परिपक्व होने वाले जमानती ऋण
  With Level 1 assets: स्तर 1 आस्तियों पर
  With Level 2A assets: स्तर 2ए आस्तियों पर
  With Level 2B assets: स्तर 2बी आस्तियों पर
  Margin lending backed by all other collateral: अन्य सभी संपार्श्विक द्वारा समर्थित मार्जिन ऋण
  Secured lending on all other assets: अन्य सभी आस्तियों पर जमानती ऋण
  Lines of credit that the bank holds: बैंक को प्राप्त ऋण सीमाएं
  Other inflows by counterparty: प्रतिपक्ष के अनुसार अन्य आंतरिक प्रवाह
  Inflows from retail and small business counterparties: खुदरा तथा लघु कारोबारी प्रतिपक्षों से आंतरिक प्रवाह
  Inflows from non-financial wholesale counterparties: गैर-वित्तीय थोक प्रतिपक्षों से आंतरिक प्रवाह
  Inflows from financial institutions and central banks: वित्तीय संस्थाओं तथा केंद्रीय बैंकों से आंतरिक प्रवाह
  Net derivatives cash inflows: डेरिवेटिव से नकदी का निवल आंतरिक प्रवाह
  Other contractual cash inflows: नकदी का अन्य संविदागत आंतरिक प्रवाह
  Secured lending: जमानती ऋण
  Total cash inflows: नकदी का कुल आंतरिक प्रवाह
  Total cash outflows less total cash inflows: नकदी के कुल बाह्य प्रवाह में से कुल आंतरिक प्रवाह घटाकर
  25% of total cash outflows: नकदी के कुल बाह्य प्रवाह का 25%
  Total net cash outflows: नकदी का कुल निवल बाह्य प्रवाह
  Liquidity coverage ratio: चलनिधि कवरेज अनुपात
  # Liquidity coverage: disclosure
  Public disclosure of the liquidity coverage ratio: चलनिधि कवरेज अनुपात का सार्वजनिक प्रकटीकरण
  Total high quality liquid assets (HQLA): कुल उच्च गुणवत्ता वाली चलनिधि आस्तियां (एचक्यूएलए)
  Retail deposits and deposits from small business customers: खुदरा जमाराशियां तथा लघु कारोबारी ग्राहकों की जमाराशियां
  Operational deposits (all counterparties): परिचालनगत जमाराशियां (सभी प्रतिपक्ष)
  Non-operational deposits: गैर-परिचालनगत जमाराशियां
  Non-operational deposits (all counterparties): गैर-परिचालनगत जमाराशियां (सभी प्रतिपक्ष)
  Non-financial: गैर-वित्तीय
  Financial: वित्तीय
  Other: अन्य
  Unsecured debt: गैर-जमानती ऋण
  Secured wholesale funding: जमानती थोक निधीयन
  Outflows related to derivative exposures and other collateral requirements: डेरिवेटिव एक्सपोज़र तथा अन्य संपार्श्विक अपेक्षाओं से संबंधित बाह्य प्रवाह
  Outflows related to loss of funding on debt products: ऋण उत्पादों पर निधीयन की हानि से संबंधित बाह्य प्रवाह
  Credit and liquidity facilities: ऋण तथा चलनिधि सुविधाएं
  Other contractual funding obligations: अन्य संविदागत निधीयन दायित्व
  Other contingent funding obligations: अन्य आकस्मिक निधीयन दायित्व
  Secured lending (e.g. reverse repos): जमानती ऋण (जैसे रिवर्स रिपो)
  Inflows from fully performing exposures: पूर्णतः अर्जक एक्सपोज़रों से आंतरिक प्रवाह
  Other cash inflows: नकदी का अन्य आंतरिक प्रवाह
  Total HQLA: कुल एचक्यूएलए
  Liquidity coverage ratio (%): चलनिधि कवरेज अनुपात (%)
  # Stable funding: available
  No maturity: कोई परिपक्वता नहीं
  Under 6 months: 6 माह से कम
  6 months to under 1 year: 6 माह से 1 वर्ष से कम तक
  1 year or more: 1 वर्ष या अधिक
  Available stable funding: उपलब्ध स्थिर निधीयन
  Total regulatory capital: कुल विनियामक पूंजी
  Other capital instruments of one year or more: एक वर्ष या अधिक के अन्य पूंजी लिखत
  Of one year or more: एक वर्ष या अधिक
  Of six months to under one year: छह माह से एक वर्ष से कम तक
  Under six months: छह माह से कम
  Wholesale funding: थोक निधीयन
  Other funding: अन्य निधीयन
  Other liabilities: अन्य देयताएं
  Other liabilities of one year or more: एक वर्ष या अधिक की अन्य देयताएं
  Stable deposits of retail and small business customers: खुदरा तथा लघु कारोबारी ग्राहकों की स्थिर जमाराशियां
  Less stable deposits of retail and small business customers: खुदरा तथा लघु कारोबारी ग्राहकों की कम स्थिर जमाराशियां
  Funding under one year from non-financial corporate customers: गैर-वित्तीय कारपोरेट ग्राहकों से एक वर्ष से कम का निधीयन
  Funding under one year from sovereigns, PSEs and development banks: संप्रभुओं, सार्वजनिक क्षेत्र की संस्थाओं तथा विकास बैंकों से एक वर्ष से कम का निधीयन
  Other funding between six months and less than one year: छह माह से एक वर्ष से कम तक का अन्य निधीयन
  All other liabilities and equity: अन्य सभी देयताएं तथा ईक्विटी
  NSFR derivative liabilities: एनएसएफआर डेरिवेटिव देयताएं
  NSFR derivative liabilities net of NSFR derivative assets: एनएसएफआर डेरिवेटिव आस्तियां घटाकर एनएसएफआर डेरिवेटिव देयताएं
  Trade date payables: सौदे की तारीख संबंधी देय राशियां
  Total available stable funding: कुल उपलब्ध स्थिर निधीयन
  # Stable funding: required
  Required stable funding: अपेक्षित स्थिर निधीयन
  Coins and banknotes: सिक्के तथा बैंकनोट
  Cash reserve ratio including excess CRR: अतिरिक्त सीआरआर सहित आरक्षित नकदी निधि अनुपात
  Claims on RBI of less than six months: भारिबैं पर छह माह से कम के दावे
  Trade date receivables: सौदे की तारीख संबंधी प्राप्य राशियां
  Other unencumbered Level 1 assets: अन्य भार-रहित स्तर 1 आस्तियां
  Unencumbered SLR securities: भार-रहित एसएलआर प्रतिभूतियां
  Loans to financial institutions under six months secured against Level 1 assets: वित्तीय संस्थाओं को स्तर 1 आस्तियों की जमानत पर छह माह से कम के ऋण
  All other loans to financial institutions under six months: वित्तीय संस्थाओं को छह माह से कम के अन्य सभी ऋण
  Unencumbered Level 2A assets: भार-रहित स्तर 2ए आस्तियां
  Unencumbered Level 2B assets: भार-रहित स्तर 2बी आस्तियां
  HQLA encumbered for six months to less than one year: छह माह से एक वर्ष से कम तक के लिए भारग्रस्त एचक्यूएलए
  Financial claims: वित्तीय संस्थाओं पर दावे
  Encumbered for six months to under one year: छह माह से एक वर्ष से कम तक के लिए भारग्रस्त
  Loans to financial institutions and central banks between six months and one year: वित्तीय संस्थाओं तथा केंद्रीय बैंकों को छह माह से एक वर्ष के बीच के ऋण
  Deposits held at other financial institutions for operational purposes: परिचालनगत प्रयोजनों के लिए अन्य वित्तीय संस्थाओं में रखी जमाराशियां
  Under one year: एक वर्ष से कम
  Loans: ऋण
  Residential mortgages: आवासीय बंधक ऋण
  Securities: प्रतिभूतियां
  Receivables: प्राप्य राशियां
  All other assets of less than one year: एक वर्ष से कम की अन्य सभी आस्तियां
  Residential mortgages of one year or more at the minimum risk weight: न्यूनतम जोखिम भार वाले, एक वर्ष या अधिक के आवासीय बंधक ऋण
  Other loans of one year or more with a risk weight of 35% or less: 35% या कम जोखिम भार वाले, एक वर्ष या अधिक के अन्य ऋण
  Assets posted as initial margin or to a default fund: प्रारंभिक मार्जिन के रूप में या चूक निधि में दी गई आस्तियां
  Risk weight over 35%: 35% से अधिक जोखिम भार
  Other performing loans of one year or more with risk weights greater than 35%: 35% से अधिक जोखिम भार वाले, एक वर्ष या अधिक के अन्य अर्जक ऋण
  Other securities of one year or more and exchange-traded equities: एक वर्ष या अधिक की अन्य प्रतिभूतियां तथा एक्सचेंज में खरीदी-बेची जाने वाली ईक्विटी
  Physical traded commodities including gold: स्वर्ण सहित भौतिक रूप में खरीदे-बेचे जाने वाले पण्य
  All assets encumbered for one year or more: एक वर्ष या अधिक के लिए भारग्रस्त सभी आस्तियां
  NSFR derivative assets net of NSFR derivative liabilities: एनएसएफआर डेरिवेटिव देयताएं घटाकर एनएसएफआर डेरिवेटिव आस्तियां
  The share of derivative liabilities that counts: डेरिवेटिव देयताओं का गिना जाने वाला अंश
  5% of derivative liabilities: डेरिवेटिव देयताओं का 5%
  All other assets: अन्य सभी आस्तियां
  Long loans to financial institutions: वित्तीय संस्थाओं को दीर्घावधि ऋण
  The rest: शेष मदें
  All other assets including non-performing loans and fixed assets: अनर्जक ऋणों तथा नियत आस्तियों सहित अन्य सभी आस्तियां
  All restructured standard loans: सभी पुनर्रचित मानक ऋण
  On balance sheet assets: तुलन-पत्र की आस्तियां
  Irrevocable and conditionally revocable credit and liquidity facilities: अप्रतिसंहरणीय और सशर्त प्रतिसंहरणीय ऋण तथा चलनिधि सुविधाएं
  Unconditionally revocable credit and liquidity facilities: बिना शर्त प्रतिसंहरणीय ऋण तथा चलनिधि सुविधाएं
  Guarantees, letters of credit and trade finance obligations: गारंटियां, साख पत्र तथा व्यापार वित्त संबंधी दायित्व
  Non-contractual obligations: गैर-संविदागत दायित्व
  Off balance sheet items: तुलनपत्रेतर मदें
  Total required stable funding: कुल अपेक्षित स्थिर निधीयन
  Net stable funding ratio: निवल स्थिर निधीयन अनुपात
  # Stable funding: disclosure
  Public disclosure of the net stable funding ratio: निवल स्थिर निधीयन अनुपात का सार्वजनिक प्रकटीकरण
  Regulatory capital: विनियामक पूंजी
  Other capital instruments: अन्य पूंजी लिखत
  Other wholesale funding: अन्य थोक निधीयन
  All other liabilities and equity not included in the above categories: उपर्युक्त श्रेणियों में शामिल न की गई अन्य सभी देयताएं तथा ईक्विटी
  Total ASF: कुल उपलब्ध स्थिर निधीयन (एएसएफ)
  Total NSFR high-quality liquid assets (HQLA): एनएसएफआर की कुल उच्च गुणवत्ता वाली चलनिधि आस्तियां (एचक्यूएलए)
  Performing loans and securities: अर्जक ऋण तथा प्रतिभूतियां
  Performing loans to financial institutions secured by Level 1 HQLA: वित्तीय संस्थाओं को स्तर 1 एचक्यूएलए की जमानत पर अर्जक ऋण
  Performing loans to financial institutions secured by non-Level 1 HQLA and unsecured: >-
    वित्तीय संस्थाओं को स्तर 1 से इतर एचक्यूएलए की जमानत पर तथा गैर-जमानती अर्जक ऋण
  "Performing loans to non-financial corporate, retail and small business clients, sovereigns, central banks and PSEs": >-
    गैर-वित्तीय कारपोरेट, खुदरा और लघु कारोबारी ग्राहकों, संप्रभुओं, केंद्रीय बैंकों तथा सार्वजनिक क्षेत्र की संस्थाओं
    को अर्जक ऋण
  Of which with a risk weight of 35% or less: जिनमें से 35% या कम जोखिम भार वाले
  Performing residential mortgages: अर्जक आवासीय बंधक ऋण
  Securities that are not in default and do not qualify as HQLA: प्रतिभूतियां जिनमें चूक नहीं हुई है और जो एचक्यूएलए के रूप में पात्र नहीं हैं
  Assets posted as initial margin and contributions to default funds of CCPs: >-
    प्रारंभिक मार्जिन के रूप में दी गई आस्तियां तथा केंद्रीय प्रतिपक्षों की चूक निधियों में अंशदान
  NSFR derivative assets: एनएसएफआर डेरिवेटिव आस्तियां
  NSFR derivative liabilities before deduction of variation margin posted: दिए गए विचरण मार्जिन की कटौती से पहले एनएसएफआर डेरिवेटिव देयताएं
  All other assets not included in the above categories: उपर्युक्त श्रेणियों में शामिल न की गई अन्य सभी आस्तियां
  Off-balance sheet items: तुलनपत्रेतर मदें
  Total RSF: कुल अपेक्षित स्थिर निधीयन (आरएसएफ)
  Net stable funding ratio (%): निवल स्थिर निधीयन अनुपात (%)
  # Rate shocks
  Overnight: एक दिवसीय
  To 1 month: 1 माह तक
  To 3 months: 3 माह तक
  To 6 months: 6 माह तक
  To 9 months: 9 माह तक
  To 1 year: 1 वर्ष तक
  To 1.5 years: 1.5 वर्ष तक
  To 2 years: 2 वर्ष तक
  To 3 years: 3 वर्ष तक
  To 4 years: 4 वर्ष तक
  To 5 years: 5 वर्ष तक
  To 6 years: 6 वर्ष तक
  To 7 years: 7 वर्ष तक
  To 8 years: 8 वर्ष तक
  To 9 years: 9 वर्ष तक
  To 10 years: 10 वर्ष तक
  To 15 years: 15 वर्ष तक
  To 20 years: 20 वर्ष तक
  Over 20 years: 20 वर्ष से अधिक
  Loss of economic value: आर्थिक मूल्य की हानि
  Parallel up: समानांतर वृद्धि
  Parallel down: समानांतर गिरावट
  Steepener: प्रतिफल वक्र का ढाल बढ़ना
  Flattener: प्रतिफल वक्र का सपाट होना
  Short rates up: अल्पावधि दरों में वृद्धि
  Short rates down: अल्पावधि दरों में गिरावट
  Loss of net interest income in 12 months: 12 माह में निवल ब्याज आय की हानि
  The outlier test: आउटलायर परीक्षण
  The greatest loss of economic value: आर्थिक मूल्य की अधिकतम हानि
  Tier 1 capital: टियर 1 पूंजी
  "Capital, reserves and perpetual instruments in the book": बही में पूंजी, आरक्षित निधि और बेमीयादी लिखत
  Tier 1 capital is no more than the book shows: टियर 1 पूंजी बही में दर्शाई राशि से अधिक नहीं है
  The greatest loss as a share of Tier 1 capital: टियर 1 पूंजी के अंश के रूप में सबसे बड़ी हानि
  Outlier test of the banking book: बैंकिंग बही का आउटलायर परीक्षण
  Repricing cash flows of the banking book: बैंकिंग बही के पुनर्मूल्यन नकदी प्रवाह
  Net principal: निवल मूलधन
  Net interest: निवल ब्याज
  Of which retail fixed-rate loans: जिनमें से स्थिर दर वाले खुदरा ऋण
  Of which retail term deposits: जिनमें से खुदरा मीयादी जमाराशियां
  Principal: मूलधन
  Interest: ब्याज
  Maturity pattern of certain items of assets and liabilities: आस्तियों और देयताओं की कुछ मदों का परिपक्वता स्वरूप
  Advances: अग्रिम
  Foreign currency assets: विदेशी मुद्रा आस्तियां
  Foreign currency liabilities: विदेशी मुद्रा देयताएं
  Deposits with no maturity: बिना परिपक्वता वाली जमाराशियां
  Retail transactional: खुदरा, लेनदेन वाली
  Retail non-transactional: खुदरा, गैर-लेनदेन वाली
  Wholesale: थोक
  # Funding concentration
  Total deposits: कुल जमाराशियां
  Total borrowings: कुल उधार
  Significant above: इससे अधिक होने पर महत्वपूर्ण
  Significant counterparties: महत्वपूर्ण प्रतिपक्ष
  Deposits and borrowings: जमाराशियां तथा उधार
  As a share of total deposits: कुल जमाराशियों के अंश के रूप में
  As a share of total liabilities: कुल देयताओं के अंश के रूप में
  As a share of total borrowings: कुल उधार के अंश के रूप में
  Top 20 large deposits: शीर्ष 20 बड़ी जमाराशियां
  Top 10 borrowings: शीर्ष 10 उधार
  Significant instruments: महत्वपूर्ण लिखत
  # Stock ratios
  Deposits, borrowings, bills payable and buy/sell swaps up to a year: एक वर्ष तक की जमाराशियां, उधार, देय बिल तथा खरीद/बिक्री स्वैप
  Volatile liabilities: अस्थिर देयताएं
  Cash, excess CRR and balances with banks: नकद, अतिरिक्त सीआरआर तथा बैंकों के पास शेष
  Bills, investments and sell/buy swaps up to a year: एक वर्ष तक के बिल, निवेश तथा बिक्री/खरीद स्वैप
  Temporary assets: अस्थायी आस्तियां
  Fixed assets, current accounts with banks and other assets: नियत आस्तियां, बैंकों के पास चालू खाते तथा अन्य आस्तियां
  Earning assets: आय अर्जक आस्तियां
  Deposits beyond a year: एक वर्ष से अधिक की जमाराशियां
  Core deposits: कोर जमाराशियां
  Loans, mandatory CRR and fixed assets: ऋण, अनिवार्य सीआरआर तथा नियत आस्तियां
  Those with the mandatory SLR: अनिवार्य एसएलआर सहित वही मदें
  Ratios: अनुपात
  Volatile liabilities to earning assets, both less temporary assets: आय अर्जक आस्तियों की तुलना में अस्थिर देयताएं, दोनों में से अस्थायी आस्तियां घटाकर
  Core deposits to total assets: कुल आस्तियों की तुलना में कोर जमाराशियां
  Illiquid assets to total assets: कुल आस्तियों की तुलना में अतरल आस्तियां
  Illiquid assets to core deposits: कोर जमाराशियों की तुलना में अतरल आस्तियां
  Temporary assets to total assets: कुल आस्तियों की तुलना में अस्थायी आस्तियां
  Temporary assets to volatile liabilities: अस्थिर देयताओं की तुलना में अस्थायी आस्तियां
  Volatile liabilities to total assets: कुल आस्तियों की तुलना में अस्थिर देयताएं
  # Liquidity in foreign currency
  Structural liquidity in foreign currency: विदेशी मुद्रा में ढांचागत चलनिधि
  Structural liquidity in all currencies: सभी मुद्राओं में ढांचागत चलनिधि
  On the balance sheet: तुलन-पत्र में
  Total rupee outflows: रुपये में कुल बाह्य प्रवाह
  Total outflows of foreign currencies: विदेशी मुद्राओं का कुल बाह्य प्रवाह
  Adjusted outflows of foreign currencies: विदेशी मुद्राओं का समायोजित बाह्य प्रवाह
  Consolidated outflows: सभी मुद्राओं का बाह्य प्रवाह
  Consolidated cumulative outflows: सभी मुद्राओं का समेकित बाह्य प्रवाह
  Total rupee inflows: रुपये में कुल आंतरिक प्रवाह
  Total inflows of foreign currencies: विदेशी मुद्राओं का कुल आंतरिक प्रवाह
  Adjusted inflows of foreign currencies: विदेशी मुद्राओं का समायोजित आंतरिक प्रवाह
  Consolidated inflows: सभी मुद्राओं का आंतरिक प्रवाह
  Total mismatch: कुल असंतुलन
  Of which wholesale fixed-rate loans: जिनमें से स्थिर दर वाले थोक ऋण
  Of which wholesale term deposits: जिनमें से थोक मीयादी जमाराशियां
  Obligations to lend beyond the inflows that count: गिने जाने वाले अंतर्वाह से अधिक उधार देने के दायित्व
  Cash raised in repo: रेपो से जुटाई गई नकदी
  Securities marked as encumbered: भारग्रस्त चिह्नित प्रतिभूतियां
  Collateral given in repo: रेपो में दिया गया संपार्श्विक
  Collateral given in repo for six months or more: छह माह या अधिक के लिए रेपो में दिया गया संपार्श्विक
  Collateral given in repo for a year or more: एक वर्ष या अधिक के लिए रेपो में दिया गया संपार्श्विक
  Securities marked as encumbered for six months or more: छह माह या अधिक के लिए भारग्रस्त चिह्नित प्रतिभूतियां
  Securities marked as encumbered for a year or more: एक वर्ष या अधिक के लिए भारग्रस्त चिह्नित प्रतिभूतियां
  Collateral that no marked security covers: संपार्श्विक जिसके लिए कोई प्रतिभूति चिह्नित नहीं है
  Further need of collateral that no marked security covers: अचिह्नित संपार्श्विक के लिए अतिरिक्त अपेक्षा
  Securities given in repo are marked as encumbered: रेपो में दी गई प्रतिभूतियां भारग्रस्त चिह्नित हैं
  Of which securities, before any that were given in repo: जिनमें से प्रतिभूतियां, रेपो में दी गई प्रतिभूतियां घटाने से पहले
  Of which term balances with RBI: जिनमें से भारतीय रिज़र्व बैंक के पास मीयादी शेष
  Level 1: स्तर 1
  Level 2A: स्तर 2ए
  Level 2B: स्तर 2बी
  Government securities not marked as encumbered, after margins: भारग्रस्त चिह्नित न की गई सरकारी प्रतिभूतियां, मार्जिन के बाद
  Further margin on rated state loans: रेटिंग वाले राज्य विकास ऋणों पर अतिरिक्त मार्जिन
  Further margin on unrated state loans: बिना रेटिंग वाले राज्य विकास ऋणों पर अतिरिक्त मार्जिन
  Half of the inflows from retail and non-financial corporate clients: खुदरा तथा गैर-वित्तीय कॉर्पोरेट ग्राहकों से आंतरिक प्रवाह का आधा
  Running accounts on which the bank owes: चालू रहने वाले खाते जिनमें बैंक देनदार है
  What the bank owes on them: उन पर बैंक की देनदारी
  Overdrawn deposits: अधि-आहरित जमा खाते
  Principal of assets with an option: ऑप्शन वाली आस्तियों का मूलधन
  Interest of assets with an option: ऑप्शन वाली आस्तियों का ब्याज
  Principal of liabilities with an option: ऑप्शन वाली देयताओं का मूलधन
  Interest of liabilities with an option: ऑप्शन वाली देयताओं का ब्याज
  To maturity: परिपक्वता तक
  To the option date: ऑप्शन की तारीख तक
  Change in net flows on exercise: ऑप्शन के प्रयोग पर निवल प्रवाह में परिवर्तन
  Swaps and forwards: स्वैप तथा वायदा संविदाएं
  Rupee legs paid: देय रुपया चरण
  Rupee legs received: प्राप्य रुपया चरण
  Foreign legs paid: देय विदेशी मुद्रा चरण
  Foreign legs received: प्राप्य विदेशी मुद्रा चरण
  Securities given in repo are not counted as liquid: रेपो में दी गई प्रतिभूतियां चलनिधि में नहीं गिनी गई हैं
  "Debt repurchases, structured products and managed funds": ऋण की पुनर्खरीद, संरचित उत्पाद और प्रबंधित निधियां
