# After the Hindi text of the circular of 4 November 2010, where it has the term.
hindi:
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
