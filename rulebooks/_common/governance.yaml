# The names by which a policy may call a body or an officer. Case, spacing and punctuation are ignored.
offices:
  - {id: board, label: the Board, spellings: [Board, Board of Directors, BoD, निदेशक मंडल, बोर्ड]}
  - id: risk_committee
    label: the Board's Risk Management Committee
    spellings: [RMC, RMCB, Risk Committee, Risk Management Committee, Risk Management Committee of the Board,
                Board Risk Committee, Board Risk Management Committee]
  - id: management_committee
    label: the Board's Management Committee
    spellings: [Management Committee, Management Committee of the Board, MCB]
  - id: alco
    label: the ALCO
    spellings: [ALCO, Asset Liability Committee, Asset Liability Management Committee, आस्ति देयता समिति]
  - id: chief_executive
    label: the chief executive
    spellings: [CEO, Chief Executive, Chief Executive Officer, मुख्य कार्यपालक अधिकारी]
  - id: managing_director
    label: the managing director
    spellings: [MD, CMD, Managing Director, प्रबंध निदेशक, अध्यक्ष एवं प्रबंध निदेशक]
  - {id: chairman, label: the chairman, spellings: [Chairman, Chairperson, President, अध्यक्ष]}
  - id: executive_director
    label: an executive director
    spellings: [ED, Executive Director, Whole-time Director, WTD, कार्यपालक निदेशक]
