# Terms that several forms share, after the Hindi texts of RBI's circular of 4 November 2010 and NHB's of 11 October 2010.
hindi:
  Statement of Interest Rate Sensitivity: ब्याज दर संवेदनशीलता विवरण
  Statement of Structural Liquidity: ढांचागत चलनिधि विवरण
  1-7 days: 1-7 दिन
  8-14 days: 8-14 दिन
  15 days to 1 month: 15 दिन से 1 माह तक
  Over 1 to 2 months: 1 माह से अधिक और 2 माह तक
  Over 2 to 3 months: 2 माह से अधिक और 3 माह तक
  Over 3 to 6 months: 3 माह से अधिक और 6 माह तक
  Over 6 months to 1 year: 6 माह से अधिक और 1 वर्ष तक
  Over 1 to 3 years: 1 वर्ष से अधिक और 3 वर्ष तक
  Over 3 to 5 years: 3 वर्ष से अधिक और 5 वर्ष तक
  Over 5 to 7 years: 5 वर्ष से अधिक और 7 वर्ष तक
  Over 7 to 10 years: 7 वर्ष से अधिक और 10 वर्ष तक
  Over 5 years: 5 वर्ष से अधिक
  Capital: पूंजी
  Deposits: जमाराशियां
  Borrowings: उधार
  Provisions: प्रावधान
  Repos: रिपो
  Reverse repos: रिवर्स रिपो
  Cash: नकद
  Current account: चालू खाता
  Investments: निवेश
  Advances (performing): अग्रिम (अर्जक)
  Term loans: मीयादी ऋण
  Fixed assets: अचल आस्तियां
  Other assets: अन्य आस्तियां
  Others: अन्य
  Off-balance sheet positions: तुलनपत्रेतर स्थितियां
  FRAs: वायदा दर करार
  Swaps: स्वैप
  Futures: फ्यूचर
  All rates rise by 200 bp: सभी दरें 200 आधार अंक बढ़ती हैं
  All rates fall by 200 bp: सभी दरें 200 आधार अंक घटती हैं
