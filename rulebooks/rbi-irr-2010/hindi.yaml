# After the Hindi text of the circular's annex and Appendix I.
hindi:
  Interest rate risk of banks, by traditional and duration gap: बैंकों का ब्याज दर जोखिम, परंपरागत और अवधि अंतराल विश्लेषण से
  Modified Duration Gap and Change in the Market Value of Equity: संशोधित अवधि अंतराल और ईक्विटी के बाजार मूल्य में परिवर्तन
  Average Coupons and Yields: औसत कूपन तथा प्रतिफल
  1-28 days: 1-28 दिन
  29 days to 3 months: 29 दिन से 3 माह तक
  Over 10 to 15 years: 10 वर्ष से अधिक और 15 वर्ष तक
  Over 15 years: 15 वर्ष से अधिक
  Capital instruments other than equity: ईक्विटी से इतर पूंजी लिखत
  Perpetual non-cumulative preference shares (Tier I): बेमीयादी असंचयी अधिमान शेयर (टियर I)
  IPDI: नवोन्मेषी बेमीयादी ऋण लिखत (आइपीडीआइ)
  Tier II capital instruments: टियर II पूंजी लिखत
  Perpetual cumulative preference shares: बेमीयादी संचयी अधिमान शेयर
  Redeemable cumulative preference shares: प्रतिदेय संचयी अधिमान शेयर
  Redeemable non-cumulative preference shares: प्रतिदेय असंचयी अधिमान शेयर
  Redeemable debt instruments (Upper Tier II): प्रतिदेय ऋण लिखत (अपर टियर II)
  Redeemable debt instruments (Lower Tier II): प्रतिदेय ऋण लिखत (लोअर टियर II)
  Current deposits: चालू जमाराशियां
  Savings bank deposits: बचत बैंक जमाराशियां
  Term deposits: मीयादी जमाराशियां
  Certificates of deposit: जमा प्रमाणपत्र
  Other deposits: अन्य जमाराशियां
  Call and short notice: मांग और अल्प सूचना पर प्रतिदेय राशि
  Inter-bank (term): अंतर-बैंक (मीयादी)
  Refinances: पुनर्वित्त
  Other liabilities and provisions: अन्य देयताएं एवं प्रावधान
  Bills payable: देय बिल
  Inter-office adjustment: अंतर-कार्यालय समायोजन
  Bills rediscounted (DUPN): पुनर्भुनाई किए गए बिल (डीयूपीएन)
  Forex swaps (buy/sell): फॉरेक्स स्वैप (खरीद/बिक्री)
  Forex swaps (sell/buy): फॉरेक्स स्वैप (बिक्री/खरीद)
  "Others: equity capital and reserves": "अन्य: ईक्विटी पूंजी तथा आरक्षित निधि"
  "Others: options": "अन्य: ऑप्शन"
  Total RSL (A + B): कुल आरएसएल (A + B)
  Total RSA (D + E): कुल आरएसए (D + E)
  Balances with RBI: भारिबैं के पास शेष
  Balances with other banks: अन्य बैंकों के पास शेष
  Call money, term deposits and other placements: मांग मुद्रा, मीयादी जमाराशियां तथा अन्य प्लेसमेंट्स
  Bills purchased and discounted: खरीदे तथा भुनाए गए बिल
  Cash credits, overdrafts and demand loans: नकद ऋण, ओवरड्राफ्ट तथा मांग पर चुकौती योग्य ऋण
  NPAs (advances and investments): अनर्जक आस्तियां (अग्रिम तथा निवेश)
  Fixed assets: नियत आस्तियां
  Leased assets: पट्टाकृत आस्तियां
  All rates rise by 300 bp: सभी दरें 300 आधार अंक बढ़ती हैं
  All rates fall by 300 bp: सभी दरें 300 आधार अंक घटती हैं
  Short rates rise most: अल्पावधि दरें सबसे अधिक बढ़ती हैं
  Long rates rise most: दीर्घावधि दरें सबसे अधिक बढ़ती हैं
  Core current and savings deposits leave at once, as rates rise by 200 bp: दरें 200 आधार अंक बढ़ने पर चालू और बचत जमाराशियों का स्थिर हिस्सा तुरंत निकल जाता है
  "Core current and savings deposits leave in 3 to 6 months, as rates rise by 200 bp": >-
    दरें 200 आधार अंक बढ़ने पर चालू और बचत जमाराशियों का स्थिर हिस्सा 3 से 6 माह में निकल जाता है
  Interest rate sensitivity by duration gap (Appendices II and IIA): अवधि अंतराल के अनुसार ब्याज दर संवेदनशीलता (परिशिष्ट II और IIए)
