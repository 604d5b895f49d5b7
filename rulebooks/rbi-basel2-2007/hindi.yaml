# After the Hindi text of the amendments, where it has the term.
hindi:
  Capital charges under the Basel II framework of 2007, as amended: 2007 के यथासंशोधित बासल II ढांचे के अंतर्गत पूंजी प्रभार
  Central government: केंद्र सरकार
  Guaranteed by the central government: केंद्र सरकार द्वारा गारंटीकृत
  State governments: राज्य सरकारें
  Guaranteed by a state government: राज्य सरकार द्वारा गारंटीकृत
  Foreign central governments: विदेशी केंद्र सरकारें
  Foreign public sector entities: विदेशी सार्वजनिक क्षेत्र की संस्थाएं
  Banks in India: भारत में स्थित बैंक
  Financial institutions, NBFCs and primary dealers: वित्तीय संस्थाएं, एनबीएफसी और प्राथमिक व्यापारी
  Companies: कंपनियां
  Non-resident companies: अनिवासी कंपनियां
  Consumer credit: उपभोक्ता ऋण
  Loans against gold or silver ornaments: सोने या चांदी के आभूषणों पर ऋण
  Education loans: शिक्षा ऋण
  Securitised debt: प्रतिभूतिकृत ऋण
  Securitised commercial real estate debt: प्रतिभूतिकृत वाणिज्यिक स्थावर संपदा ऋण
  Other counterparties: अन्य प्रतिपक्ष
  1 month or less: 1 माह या कम
  1 to 3 months: 1 से 3 माह
  3 to 6 months: 3 से 6 माह
  6 to 12 months: 6 से 12 माह
  1.0 to 1.9 years: 1.0 से 1.9 वर्ष
  1.9 to 2.8 years: 1.9 से 2.8 वर्ष
  2.8 to 3.6 years: 2.8 से 3.6 वर्ष
  3.6 to 4.3 years: 3.6 से 4.3 वर्ष
  4.3 to 5.7 years: 4.3 से 5.7 वर्ष
  5.7 to 7.3 years: 5.7 से 7.3 वर्ष
  7.3 to 9.3 years: 7.3 से 9.3 वर्ष
  9.3 to 10.6 years: 9.3 से 10.6 वर्ष
  10.6 to 12 years: 10.6 से 12 वर्ष
  12 to 20 years: 12 से 20 वर्ष
  Over 20 years: 20 वर्ष से अधिक
  Tier 1 without innovative perpetual debt: नवोन्मेषी बेमीयादी ऋण को छोड़कर टियर 1
  Tier 2 without that debt: उस ऋण को छोड़कर टियर 2
  Innovative perpetual debt: नवोन्मेषी बेमीयादी ऋण
  The most of that debt that counts in Tier 1: टियर 1 में गिने जाने योग्य उस ऋण की अधिकतम राशि
  That debt in Tier 1: टियर 1 में वह ऋण
  That debt in Tier 2: टियर 2 में वह ऋण
  Tier 1 before deductions: कटौतियों से पहले टियर 1
  The most that counts in Tier 2: टियर 2 में गिनी जाने योग्य अधिकतम राशि
  Tier 2 before deductions: कटौतियों से पहले टियर 2
  Tier 2 beyond its limit: सीमा से अधिक टियर 2
  Securitised debt that is deducted: घटाया गया प्रतिभूतिकृत ऋण
  Capital funds before holdings are deducted: धारिताओं की कटौती से पहले पूंजी निधि
  Holdings of other institutions' capital: अन्य संस्थाओं की पूंजी में धारिताएं
  Holdings of other institutions' capital to capital funds: अन्य संस्थाओं की पूंजी में धारिताओं का पूंजी निधि से अनुपात
  The most that may be held: अधिकतम अनुमत धारिता
  Holdings beyond the limit, which are deducted: सीमा से अधिक धारिताएं, जो घटाई जाती हैं
  Holdings within the limit that are deducted in full: सीमा के भीतर की धारिताएं, जो पूरी घटाई जाती हैं
  Tier 2's share of a deduction: कटौती में टियर 2 का हिस्सा
  Securitised debt, from Tier 2: प्रतिभूतिकृत ऋण, टियर 2 से
  Holdings beyond the limit, from Tier 2: सीमा से अधिक धारिताएं, टियर 2 से
  Holdings deducted in full, from Tier 2: पूरी घटाई गई धारिताएं, टियर 2 से
  All deductions: कुल कटौतियां
  From Tier 2: टियर 2 से
  From Tier 1: टियर 1 से
  Of that, what Tier 2 could not bear: उसमें से वह राशि जो टियर 2 वहन नहीं कर सका
  Limits on the tiers: टियरों की सीमाएं
  The limit on holdings: धारिताओं की सीमा
  Deductions from each tier: प्रत्येक टियर से कटौतियां
  After deductions: कटौतियों के बाद
  Charges against capital funds: पूंजी निधि की तुलना में प्रभार
  Equity in the trading book: ट्रेडिंग बही में इक्विटी
  Capital funds less these charges: इन प्रभारों को घटाकर पूंजी निधि
  Capital funds are less than the charges: पूंजी निधि प्रभारों से कम है
