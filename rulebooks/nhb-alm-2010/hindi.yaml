# After the Hindi text of the circular and its Appendix II.
hindi:
  Asset-liability management of housing finance companies: आवास वित्त कंपनियों के लिए आस्ति देयता प्रबंधन
  1-14 days: 1 दिन से 14 दिन तक
  Over 10 years: 10 वर्ष से अधिक
  Notes, bonds and debentures: नोट्स, बांड एवं डिबेंचर
  Inter-corporate deposits: अंतर-कंपनी जमाराशियां (आईसीडी)
  Term money borrowings: सावधि उधार
  From NHB, Government and others: राष्ट्रीय आवास बैंक, सरकार एवं अन्य से
  Sundry creditors: फुटकर लेनदार
  Expenses payable: देय व्यय
  Advance income received: प्राप्त अग्रिम आय
  Interest payable: देय ब्याज
  Provisions, other than for NPAs: प्रावधान, अनर्जक आस्तियों के प्रावधान को छोड़कर
  Contingent liabilities: आकस्मिक देयताएं
  Letters of credit and guarantees: साख पत्र एवं गारंटियां
  Loan commitments pending disbursal: संवितरण के लिए लंबित ऋण प्रतिबद्धताएं
  Forward contracts, swaps and bills rediscounted: वायदा संविदाएं, स्वैप एवं पुनः बट्टाकृत बिल
  Forward contracts and swaps: वायदा संविदाएं एवं स्वैप
  Bills discounted: बट्टाकृत बिल
  Bills rediscounted: पुनः बट्टाकृत बिल
  Intangible assets: अमूर्त आस्तियां
  Receivables and others: प्राप्य राशियां एवं अन्य
  Lines of credit committed by others: अन्य संस्थाओं द्वारा प्रतिबद्ध ऋण सीमाएं
  Repos, bills rediscounted and forex swaps (sell/buy): रिपो, पुनः बट्टाकृत बिल एवं फोरेक्स स्वैप (विक्रय/क्रय)
  Reverse repos, bills rediscounted and forex swaps (buy/sell): रिवर्स रिपो, पुनः बट्टाकृत बिल एवं फोरेक्स स्वैप (क्रय/विक्रय)
  Interest rate swaps and FRAs: ब्याज दर स्वैप/एफआरए
  15-28 days: 15-28 दिन
  29 days to 3 months: 29 दिन से 3 माह तक
  Short-term dynamic liquidity: अल्पकालीन गतिशील चलनिधि
  Structural liquidity and interest rate sensitivity: ढांचागत चलनिधि और ब्याज दर संवेदनशीलता
  Maturity pattern of assets and liabilities: आस्तियों और देयताओं का परिपक्वता स्वरूप
  Borrowings from banks and refinance: बैंकों से उधार एवं पुनर्वित्त
  Market and other borrowings: बाजार से एवं अन्य उधार
  Capital, reserves and other liabilities: पूंजी, रिजर्व एवं अन्य देयताएं
  Advances: अग्रिम
  Cash, bank balances and other assets: नकदी, बैंकों में जमा शेष एवं अन्य आस्तियां
  Total capital (CRAR): कुल पूंजी (सीआरएआर)
  Tier I: टियर I
  Tier II: टियर II
  "Direct: residential mortgages": "प्रत्यक्ष: आवासीय बंधक"
  "Direct: commercial real estate": "प्रत्यक्ष: वाणिज्यिक स्थावर संपदा"
  "Direct: securitised residential mortgages": "प्रत्यक्ष: प्रतिभूतिकृत आवासीय बंधक"
  "Direct: securitised commercial real estate": "प्रत्यक्ष: प्रतिभूतिकृत वाणिज्यिक स्थावर संपदा"
  Indirect: अप्रत्यक्ष
  Real-estate exposure: स्थावर संपदा क्षेत्र में एक्सपोजर
  Loans that are not marked as real estate, and are left out: स्थावर संपदा के रूप में अचिह्नित ऋण, जो छोड़ दिए गए हैं
