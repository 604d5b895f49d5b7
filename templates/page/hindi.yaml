# The page's own words, beyond the report's. They are model-translated. {0} stands for a figure or a name.
hindi:
  # The frame
  Files: फ़ाइलें
  Columns: कॉलम
  Heads: शीर्ष
  Figures: आँकड़े
  Run: जाँच
  Try a change: बदलाव आज़माएँ
  Download: डाउनलोड
  Steps: चरण
  Skip to the content: मुख्य भाग पर जाएँ
  Nothing leaves this computer: कुछ भी इस कंप्यूटर से बाहर नहीं जाता
  Save: सहेजें
  Save and continue: सहेजें और आगे बढ़ें
  Save and run: सहेजें और जाँच चलाएँ
  Saved.: सहेज लिया गया।
  Nothing was saved: कुछ भी सहेजा नहीं गया
  This needs a look: इस पर ध्यान दें
  This cannot be shown: यह दिखाया नहीं जा सकता
  Go there: वहाँ जाएँ
  Go to the files: फ़ाइलों पर जाएँ
  almcheck did not answer, so this was not saved. Is it still open in its terminal?: almcheck ने उत्तर नहीं दिया, इसलिए यह सहेजा नहीं गया। क्या वह टर्मिनल में अब भी चल रहा है?
  Yes: हाँ
  No: नहीं
  Not given: नहीं दिया गया
  Rs crore: करोड़ रुपये
  Rs {0} crore: "{0} करोड़ रुपये"
  Rupees: रुपये
  Thousand: हज़ार
  Lakh: लाख
  Million: मिलियन
  Crore: करोड़
  # Files
  Add your files: अपनी फ़ाइलें जोड़ें
  Add: जोड़ें
  Drop the files here, as your systems wrote them: फ़ाइलें यहाँ छोड़ें, जैसी आपके सिस्टम ने बनाई हैं
  The loan dump, the registers of borrowings, deposits and investments, and the trial balance. CSV, Excel or text, up to {0} at a time. They are copied into the folder and never changed.: ऋण डंप; उधार, जमाराशियों और निवेश के रजिस्टर; और तलपट। CSV, Excel या टेक्स्ट, एक बार में {0} तक। इनकी प्रति फ़ोल्डर में रखी जाती है और कभी बदली नहीं जाती।
  At most {0} can be added at a time. Copy a larger file into the folder, and reload this page.: एक बार में अधिकतम {0} जोड़ा जा सकता है। इससे बड़ी फ़ाइल फ़ोल्डर में कॉपी करें और यह पृष्ठ फिर खोलें।
  Choose files: फ़ाइलें चुनें
  Size: आकार
  Replace: बदलें
  Folder: फ़ोल्डर
  Accounts, a trial balance or a lookup: खाते, तलपट या संदर्भ तालिका
  Not used: उपयोग में नहीं
  Yield curves: प्रतिफल वक्र
  Repayment schedules: चुकौती अनुसूचियाँ
  Projections: पूर्वानुमान
  Past balances: पिछली शेष राशियाँ
  Filed return: दाखिल विवरणी
  liquidity: चलनिधि
  dynamic liquidity: गतिशील चलनिधि
  rate sensitivity: ब्याज दर संवेदनशीलता
  Who you are: आपका परिचय
  Kind of lender: संस्था का प्रकार
  Bank: बैंक
  NBFC: एनबीएफ़सी
  Housing finance company: आवास वित्त कंपनी
  Reporting date: रिपोर्टिंग तिथि
  The one in force on that date: जो उस तिथि को लागू है
  This is not the rulebook in force for such a lender on that date.: उस तिथि को ऐसी संस्था पर यह नियमावली लागू नहीं है।
  No rulebook is in force for such a lender on that date. Choose one.: उस तिथि को ऐसी संस्था पर कोई नियमावली लागू नहीं है। एक चुनें।
  # Columns
  Principal in this repayment schedule: इस चुकौती अनुसूची का मूलधन
  Check how each file is read: देखें कि हर फ़ाइल कैसे पढ़ी जा रही है
  This file cannot be read: यह फ़ाइल पढ़ी नहीं जा सकती
  Amounts are in: राशियों की इकाई
  Debits: नामे
  Credits: जमा
  Total of the rows that can be read: पढ़ी जा सकी पंक्तियों का योग
  Some cells cannot be read, and a run would refuse them. They are marked below. Correct the meaning of the column, or correct the file and add it again.: कुछ सेल पढ़े नहीं जा सकते, और जाँच उन्हें अस्वीकार कर देगी। वे नीचे चिह्नित हैं। कॉलम का अर्थ सुधारें, या फ़ाइल सुधारकर फिर जोड़ें।
  Please confirm: कृपया पुष्टि करें
  is not set.: तय नहीं है।
  Do not read this table: यह तालिका न पढ़ें
  Its other codes: इसके अन्य कोड
  Its usual meaning: सामान्य अर्थ
  In place of {0}: "{0} के स्थान पर"
  The sheet {0} of {1} is not read.: "{1} की शीट {0} पढ़ी नहीं जा रही।"
  Read it: इसे पढ़ें
  "The same as for an earlier date: {0}.": "पिछली तिथि वाली ही फ़ाइलें: {0}।"
  A file that takes the place of another is read in the same way. One that is set to Not used loses its columns and heads.: जो फ़ाइल दूसरी का स्थान लेती है, वह उसी तरह पढ़ी जाती है। “उपयोग में नहीं” करने पर उसके कॉलम और शीर्ष हट जाते हैं।
  What each column means: हर कॉलम का अर्थ
  For example: उदाहरण
  And also as: और इस रूप में भी
  Not read: नहीं पढ़ा जाता
  From {0}: "{0} से"
  Head, or the code that decides it: शीर्ष, या उसे तय करने वाला कोड
  Several columns that are read as the same amount are added up.: जो कॉलम एक ही राशि के रूप में पढ़े जाते हैं, वे जोड़ दिए जाते हैं।
  Which: कौन-सी
  What the file's codes mean: फ़ाइल के कोडों का अर्थ
  The same for every row: हर पंक्ति के लिए समान
  Other facts that hold for every row: हर पंक्ति पर लागू अन्य तथ्य
  How the file is read: फ़ाइल पढ़ने का तरीका
  Count only some rows: केवल कुछ पंक्तियाँ गिनें
  Values to keep, with commas between: रखे जाने वाले मान, अल्पविराम से अलग
  Sheet: शीट
  Rows to read: पढ़ी जाने वाली पंक्तियाँ
  As a spreadsheet numbers them, such as 5..120.: स्प्रेडशीट की पंक्ति संख्याएँ, जैसे 5..120।
  Form of dates: तिथियों का रूप
  Only if they are ambiguous, such as DD/MM/YYYY.: केवल तब जब वे अस्पष्ट हों, जैसे DD/MM/YYYY।
  8.5% is written: 8.5% ऐसे लिखा है
  Decimal mark: दशमलव चिह्न
  A positive amount is: धनात्मक राशि का अर्थ
  A debit: नामे
  A credit: जमा
  On the head's own side: शीर्ष के अपने पक्ष में
  Dr or Cr is under: Dr या Cr का कॉलम
  Rows with no id are: बिना संख्या की पंक्तियाँ हैं
  Take heads that no other file has from here: जो शीर्ष किसी अन्य फ़ाइल में नहीं हैं, उन्हें यहाँ से लें
  # Heads
  Due: देय
  "Due: for a line that is in no register, say when it is paid or received, as a time (45 days, 2 years) or a date. Choose No cash for one that never is, such as an unamortised fee. Such a line is left out of the tie-out.": "देय: जो मद किसी रजिस्टर में नहीं है, उसके भुगतान या प्राप्ति का समय (45 days, 2 years) या तिथि लिखें। जिसका कभी भुगतान या प्राप्ति नहीं होती, जैसे अपरिशोधित शुल्क, उसके लिए No cash चुनें। ऐसी मद मिलान से बाहर रहती है।"
  Give each product and ledger code a head: हर उत्पाद और खाता-बही कोड को एक शीर्ष दें
  The largest amounts come first. Each choice is saved as you make it.: सबसे बड़ी राशियाँ पहले हैं। हर चयन तुरंत सहेजा जाता है।
  Its heads go by several columns, or by too many codes to list. Edit its lookup in a spreadsheet.: इसके शीर्ष कई कॉलमों या बहुत अधिक कोडों से तय होते हैं। इसकी संदर्भ तालिका स्प्रेडशीट में बदलें।
  Some rows cannot be read, and are in no amount here.: कुछ पंक्तियाँ पढ़ी नहीं जा सकतीं, और यहाँ किसी राशि में शामिल नहीं हैं।
  Head: शीर्ष
  A blank code: रिक्त कोड
  Every row: हर पंक्ति
  Proposed: प्रस्तावित
  No head yet: अभी कोई शीर्ष नहीं
  Agree and continue: सहमत, आगे बढ़ें
  Agree, and go to the next codes: सहमत, अगले कोडों पर जाएँ
  Tie-out to the trial balance: तलपट से मिलान
  "Codes with no head saved: {0}, for Rs {1} crore.": "जिन कोडों का शीर्ष सहेजा नहीं गया: {0}, राशि {1} करोड़ रुपये।"
  There is no trial balance to tie to here. If the folder has one, the run ties to it.: यहाँ मिलान के लिए तलपट नहीं है। फ़ोल्डर में हो तो जाँच उससे मिलान करती है।
  "Heads that do not tie: {0}.": "जिन शीर्षों का मिलान नहीं होता: {0}।"
  Every head ties to the paisa.: हर शीर्ष का मिलान पैसे तक होता है।
  Accounts: खाते
  Reconciling items: समाधान की मदें
  Ledger: खाता-बही
  From the ledger: खाता-बही से
  Ties: मिलता है
  Derivatives: डेरिवेटिव
  # Figures
  Enter the company's figures and the Board's limits: कंपनी के आँकड़े और बोर्ड की सीमाएँ भरें
  "Leave blank what you do not know: a check that needs it is reported as not evaluated, never as a pass.": "जो ज्ञात न हो उसे रिक्त छोड़ें: उस पर निर्भर जाँच “मूल्यांकन नहीं हुआ” दिखेगी, “अनुपालन” कभी नहीं।"
  Write an amount as 25 crore or 40 lakh. A bare number is in {0}.: राशि 25 crore या 40 lakh की तरह लिखें। केवल संख्या लिखने पर इकाई {0} है।
  The company's figures: कंपनी के आँकड़े
  Approvals and reviews: अनुमोदन और समीक्षाएँ
  The lender's own assumptions: संस्था की अपनी धारणाएँ
  Returns to prepare: तैयार की जाने वाली विवरणियाँ
  Capital ratio (CRAR): पूंजी अनुपात (सीआरएआर)
  Core investment company: कोर निवेश कंपनी
  Deposit taking: जमाराशि स्वीकार करती है
  Liquid assets base: चल आस्तियों का आधार
  NDTL: निवल मांग और मीयादी देयताएं
  SLR: सांविधिक चलनिधि अनुपात
  Previous net worth: पिछली निवल मालियत
  Risk-weighted assets: जोखिम भारित आस्तियां
  Statutory holding: सांविधिक धारिता
  Tier 1 capital: टियर 1 पूंजी
  Tier 2 capital: टियर 2 पूंजी
  Collateral due: देय संपार्श्विक
  Collateral excess: अतिरिक्त संपार्श्विक
  Collateral look back: संपार्श्विक का पिछला अधिकतम प्रवाह
  Collateral posted: दिया गया संपार्श्विक
  Collateral substitutable: प्रतिस्थापन योग्य संपार्श्विक
  Asset backed due: देय आस्ति-समर्थित प्रतिभूतियां
  Conduit paper due: देय कंड्यूट पत्र
  Converted contingents: परिवर्तित आकस्मिक मदें
  Derivative assets: डेरिवेटिव आस्तियां
  Derivative liabilities: डेरिवेटिव देयताएं
  Derivative inflows: डेरिवेटिव अंतर्वाह
  Derivative outflows: डेरिवेटिव बहिर्वाह
  Downgrade calls: रेटिंग घटने पर देय राशि
  Initial margin: प्रारंभिक मार्जिन
  Variation margin posted: दिया गया विचरण मार्जिन
  Non contractual obligations: गैर-संविदागत दायित्व
  Obligations to lend: ऋण देने के दायित्व
  Untransferable liquid assets: अहस्तांतरणीय चल आस्तियां
  Rupees for one unit of each currency: हर मुद्रा की एक इकाई के रुपये
  Ratings that choose a spread: स्प्रेड तय करने वाली रेटिंग
  The lender's own: संस्था की अपनी
  Of its advances: उसके अग्रिमों की
  Rate gap: दर अंतराल
  Fall in equity: इक्विटी में गिरावट
  Liquidity coverage: चलनिधि कवरेज
  Other limits: अन्य सीमाएँ
  At least: कम से कम
  At most: अधिकतम
  As a per cent of: किसके प्रतिशत में
  Earning assets: अर्जक आस्तियां
  Shock, in basis points: आघात, आधार अंकों में
  By: किसके द्वारा
  On: तिथि
  Reference: संदर्भ
  Independent: स्वतंत्र
  The chair's office: अध्यक्ष का पद
  Approved on: अनुमोदन की तिथि
  Reviewed on: समीक्षा की तिथि
  Variance analysed on: विचरण विश्लेषण की तिथि
  Studied from: अध्ययन का आरंभ
  Studied to: अध्ययन का अंत
  A trading book is kept: ट्रेडिंग बही रखी जाती है
  What it may hold: उसमें क्या रखा जा सकता है
  Largest size: अधिकतम आकार
  Longest maturity: अधिकतम परिपक्वता
  Longest holding, in days: अधिकतम धारिता अवधि, दिनों में
  Cut-loss limit: हानि-रोक सीमा
  Days needed to sell: बेचने में लगने वाले दिन
  An independent party reviews the process: स्वतंत्र पक्ष प्रक्रिया की समीक्षा करता है
  The ALCO approved the assumptions: एएलसीओ ने धारणाओं का अनुमोदन किया
  The ALCO's chair: एएलसीओ के अध्यक्ष
  The Board approved the limits: बोर्ड ने सीमाओं का अनुमोदन किया
  The Board approved the policy: बोर्ड ने नीति का अनुमोदन किया
  The policy and its limits were reviewed: नीति और उसकी सीमाओं की समीक्षा हुई
  The system was independently validated: प्रणाली का स्वतंत्र सत्यापन हुआ
  The trading book's terms: ट्रेडिंग बही की शर्तें
  Time until a rate is next reset: दर के अगले पुनर्निर्धारण तक का समय
  For floating rows that have no reset date, such as 3m or 1y.: उन अस्थिर दर वाली पंक्तियों के लिए जिनमें पुनर्निर्धारण तिथि नहीं है, जैसे 3m या 1y।
  Behaviour: व्यवहार
  Prepayment: समयपूर्व भुगतान
  Repaid early in a year: वर्ष में समय से पहले चुकाया गया
  The share of performing instalment loans that is repaid early in a year. Clear it to assume none.: अर्जक किस्त ऋणों का वह भाग जो वर्ष में समय से पहले चुकाया जाता है। समयपूर्व भुगतान न मानना हो तो इसे खाली करें।
  Shares by bucket that replace the rulebook's slotting. They must add up to 100.: समय-खंडों के हिस्से, जो नियमावली के वर्गीकरण की जगह लेते हैं। इनका योग 100 होना चाहिए।
  # The run and the verdict
  Run the checks: जाँच चलाएँ
  Run again: फिर चलाएँ
  Cancel: रद्द करें
  Reading the files: फ़ाइलें पढ़ी जा रही हैं
  Reading the book again: बही फिर पढ़ी जा रही है
  Testing the limits and writing the outputs: सीमाएँ जाँची जा रही हैं और रिपोर्टें लिखी जा रही हैं
  The run was cancelled. Earlier results are as they were.: जाँच रद्द कर दी गई। पिछले परिणाम ज्यों के त्यों हैं।
  The input was refused, and no verdict was reached: इनपुट अस्वीकार हुआ, और कोई निर्णय नहीं निकला
  There are {0} more of this kind.: इस प्रकार की {0} और हैं।
  This reads every row, works out the statements, tests each limit, and writes the report into the folder.: यह हर पंक्ति पढ़ती है, विवरण बनाती है, हर सीमा जाँचती है और रिपोर्ट फ़ोल्डर में लिखती है।
  "In the folder, and not used: {0}.": "फ़ोल्डर में हैं, पर उपयोग में नहीं: {0}।"
  These results are out of date.: ये परिणाम पुराने हो चुके हैं।
  "Changed since the run: {0}.": "जाँच के बाद बदला: {0}।"
  Look into it, or accept it: इसे देखें, या स्वीकार करें
  Enter it: इसे भरें
  Statements and workings: विवरण और गणनाएँ
  Write the responses: उत्तर लिखें
  See what makes up the figure: देखें कि यह आँकड़ा किससे बना है
  Accept this doubt: यह संदेह स्वीकार करें
  While it stands, no pass can be relied on. Correct the files, or say why the verdict holds all the same. Page one of the report prints your reason.: जब तक यह बना है, किसी “अनुपालन” पर भरोसा नहीं किया जा सकता। फ़ाइलें सुधारें, या बताएँ कि निर्णय फिर भी क्यों मान्य है। आपका कारण रिपोर्ट के पहले पृष्ठ पर छपता है।
  Accounts to look at: देखने योग्य खाते
  Largest accounts: सबसे बड़े खाते
  "Accounts: {0}": "खाते: {0}"
  "In all: {0}": "कुल: {0}"
  The accounts cannot be listed: खातों की सूची नहीं बन सकती
  The accounts are before any factor, choice of customers, or move that belongs to no one account, so they do not add up to the figure.: ये राशियाँ किसी भार, ग्राहकों के चयन या ऐसे समायोजन से पहले की हैं जो किसी एक खाते का नहीं है; इसलिए इनका योग आँकड़े के बराबर नहीं है।
  Part of an account number: खाता संख्या का अंश
  Search: खोजें
  Pages: पृष्ठ
  Page {0} of {1}: पृष्ठ {0} / {1}
  First: पहला
  Previous: पिछला
  Next: अगला
  Last: अंतिम
  # Trying a change
  A change can be tried only on a book of positions.: बदलाव केवल खातों की बही पर आज़माया जा सकता है।
  Each deal is struck on the reporting date, at a fixed rate. Your files and the report stay as they are, and so do the company's figures, such as capital.: हर सौदा रिपोर्टिंग तिथि को, स्थिर दर पर माना जाता है। आपकी फ़ाइलें, रिपोर्ट और कंपनी के आँकड़े (जैसे पूंजी) नहीं बदलते।
  Raise funds, or place them: निधि जुटाएँ, या लगाएँ
  Raise funds by: निधि जुटाने का साधन
  Lend or invest in: ऋण या निवेश
  Term, such as 3y or 6m: अवधि, जैसे 3y या 6m
  Rate, per cent: दर, प्रतिशत
  Paid through: भुगतान का माध्यम
  Further terms: अन्य शर्तें
  Try this deal: यह सौदा आज़माएँ
  Sell a holding, or repay a borrowing: कोई धारिता बेचें, या उधार चुकाएँ
  Its number in the file: फ़ाइल में उसकी संख्या
  Rs crore, if not all: करोड़ रुपये, यदि पूरा नहीं
  Price, Rs crore: मूल्य, करोड़ रुपये
  With no price, it goes at its market value, or else at its book value.: मूल्य न देने पर बाज़ार मूल्य, और वह न हो तो बही मूल्य लिया जाता है।
  Try this sale: यह बिक्री आज़माएँ
  Try selling or repaying it: इसे बेचकर या चुकाकर देखें
  Raise {0} for {1} at {2}%: "{1} के लिए {2}% पर {0} जुटाना"
  Place {0} for {1} at {2}%: "{1} के लिए {2}% पर {0} लगाना"
  Sell or repay {0}: "{0} को बेचना या चुकाना"
  for {0}: "{0} में"
  Remove: हटाएँ
  How the limits move: सीमाओं पर प्रभाव
  # Responses and downloads
  They go into the report and the pack, and show again next period while the finding stands. They change no verdict.: ये रिपोर्ट और पैक में जाते हैं, और निष्कर्ष बना रहे तो अगली अवधि में फिर दिखते हैं। इनसे कोई निर्णय नहीं बदलता।
  There is no finding to answer.: उत्तर देने के लिए कोई निष्कर्ष नहीं है।
  Given for {0}: "{0} के लिए दिया गया"
  The report, as a PDF: रिपोर्ट, PDF में
  For the audit committee, with a place to sign.: लेखापरीक्षा समिति के लिए, हस्ताक्षर के स्थान सहित।
  The statements, in Excel: विवरण, Excel में
  Every statement and finding, with live formulas.: हर विवरण और निष्कर्ष, सक्रिय सूत्रों सहित।
  The return, in Excel: विवरणी, Excel में
  Laid out as it is filed.: दाखिल किए जाने वाले प्रारूप में।
  The report, for a browser: रिपोर्ट, ब्राउज़र के लिए
  One file, in which a figure opens its largest accounts.: एक फ़ाइल, जिसमें हर आँकड़े से उसके सबसे बड़े खाते खुलते हैं।
  The results, as data: परिणाम, डेटा के रूप में
  For comparing periods, and for other programs.: अवधियों की तुलना और अन्य प्रोग्रामों के लिए।
  The inspection pack: निरीक्षण पैक
  The files, the rules, the reports and every account's trail, which an inspector can re-perform.: फ़ाइलें, नियम, रिपोर्टें और हर खाते का ब्योरा, जिनसे निरीक्षक गणना दोहरा सकता है।
  Build the pack: पैक बनाएँ
  The outputs need to be written again.: रिपोर्टें फिर से लिखनी होंगी।
  The files, the responses or the language have changed since the last run here.: यहाँ की पिछली जाँच के बाद फ़ाइलें, उत्तर या भाषा बदल गई है।
  Bring them up to date: इन्हें अद्यतन करें
  They are also in {0}. Next period, open this folder again, add the new files and change the date.: ये {0} में भी हैं। अगली अवधि में यही फ़ोल्डर खोलें, नई फ़ाइलें जोड़ें और तिथि बदलें।
  # History
  History: इतिहास
  Past loans: पिछले ऋण
  Past deposits: पिछली जमाराशियां
  Years ahead: आगे के वर्ष
  Not simulated: अनुरूपण नहीं
  For a rate that the lender sets, give the share of a move in market rates that it passes on.: जो दर संस्था स्वयं तय करती है, उसके लिए बताएँ कि बाज़ार दरों के बदलाव का कितना हिस्सा आगे दिया जाता है।
  Add a file of past balances, with the columns date, head and amount.: पिछली शेष राशियों की फ़ाइल जोड़ें, जिसमें date, head और amount कॉलम हों।
  What past balances show of core and volatile shares, with a split that you can put into the policy.: पिछली शेष राशियों से निकले मूल और अस्थिर हिस्से, और एक विभाजन जिसे आप नीति में रख सकते हैं।
  Open the study: अध्ययन खोलें
  Put into the policy: नीति में रखें
  Each behavioural share of the policy against the run-off that happened, and the limits under that run-off.: नीति के हर व्यवहार-आधारित हिस्से की वास्तविक निकासी से तुलना, और उस निकासी पर सीमाएँ।
  It comes with a run, once the policy has a behavioural split.: नीति में व्यवहार-आधारित विभाजन हो तो यह जाँच के साथ आता है।
  Each limit's headroom by date, breaches that repeat, jumps at a period's end, and the quarter's average LCR.: हर सीमा की तिथिवार गुंजाइश, दोहराए गए उल्लंघन, अवधि के अंत के उछाल और तिमाही का औसत एलसीआर।
  Open the trend over {0} dates: "{0} तिथियों की प्रवृत्ति खोलें"
  Run a second date here, or add the results.json of earlier runs.: यहाँ दूसरी तिथि की जाँच चलाएँ, या पिछली जाँचों की results.json जोड़ें।
  Net interest income month by month, as rates move at once or by steps.: दरों के एक साथ या चरणों में बदलने पर महीनेवार निवल ब्याज आय।
  Choose how many years to simulate, and run again.: चुनें कि कितने वर्षों का अनुरूपण हो, और जाँच फिर चलाएँ।
  Rise: वृद्धि
  Fall: गिरावट
  # The columns of a book
  Available until: कब तक उपलब्ध
  Hedged amount: हेज की गई राशि
  Hedged interest rate: हेज की गई ब्याज दर
  Interest method: ब्याज की पद्धति
  Own share: अपना हिस्सा
  Pool: पूल
  Account number: खाता संख्या
  Asset class: आस्ति श्रेणी
  Bulk: थोक
  Collateral: संपार्श्विक
  Collateral value: संपार्श्विक का मूल्य
  Counterparty: प्रतिपक्ष
  Credit: जमा
  Debit: नामे
  Customer: ग्राहक
  Day count: दिन गणना
  Defeasance days: बिक्री में लगने वाले दिन
  Delta: डेल्टा
  Digital: डिजिटल
  Direction: दिशा
  Drawdown date: आहरण तिथि
  Due day: देय दिन
  Encumbered: भारग्रस्त
  Encumbered until: कब तक भारग्रस्त
  Face amount: अंकित राशि
  Facility: सुविधा
  First instalment date: पहली किस्त की तिथि
  Frequency: आवृत्ति
  Held for SLR: एसएलआर के लिए धारित
  Home loan: गृह ऋण
  Housing: आवास
  Instalment: किस्त
  Instalments left: शेष किस्तें
  Insured amount: बीमाकृत राशि
  Interbank: अंतर-बैंक
  Interest frequency: ब्याज की आवृत्ति
  Interest from date: ब्याज आरंभ होने की तिथि
  Interest rate: ब्याज दर
  Issuer: जारीकर्ता
  Lien: धारणाधिकार
  Listed: सूचीबद्ध
  Lock in date: लॉक-इन की अंतिम तिथि
  Maturity amount: परिपक्वता राशि
  Maturity date: परिपक्वता तिथि
  Modified duration: संशोधित अवधि
  Moratorium interest: अधिस्थगन का ब्याज
  NPA date: एनपीए तिथि
  Nature: स्वरूप
  Next due date: अगली देय तिथि
  Non callable: समयपूर्व आहरण रहित
  Operational: परिचालनगत
  Option date: विकल्प तिथि
  Overdue amount: अतिदेय राशि
  Overdue days: अतिदेय दिन
  Provision: प्रावधान
  Rate type: दर का प्रकार
  Rating: रेटिंग
  Real estate: स्थावर संपदा
  Relationship: संबंध
  Repayment: चुकौती
  Reset date: पुनर्निर्धारण तिथि
  Restructured: पुनर्रचित
  Revocable: प्रतिसंहरणीय
  Risk weight: जोखिम भार
  Secured funding: जमानती निधीयन
  Start date: आरंभ तिथि
  Term months: अवधि, महीनों में
  Trade date: सौदे की तिथि
  Undrawn amount: अनाहरित राशि
  Undrawn limit: अनाहरित सीमा
  Withdrawable: आहरण योग्य
  Yield: प्रतिफल
  # Their choices
  Flat: सपाट
  Fortnightly: पाक्षिक
  Reducing: घटते शेष पर
  Weekly: साप्ताहिक
  Actual 360: वास्तविक/360
  Actual 365: वास्तविक/365
  Actual actual: वास्तविक/वास्तविक
  At maturity: परिपक्वता पर
  Yearly: वार्षिक
  Bullet: एकमुश्त
  By reset date: पुनर्निर्धारण तिथि के अनुसार
  Capitalised: पूंजीकृत
  Central bank: केंद्रीय बैंक
  Vehicle: विशेष प्रयोजन संस्था
  State loan: राज्य विकास ऋण
  Transactional: लेनदेन खाता
  Commercial: वाणिज्यिक
  Commercial securitised: वाणिज्यिक, प्रतिभूतिकृत
  Commodity: पण्य
  Corporate: कॉर्पोरेट
  Derivative: डेरिवेटिव
  Development bank: विकास बैंक
  Doubtful: संदिग्ध
  EMI: ईएमआई
  Equal principal: समान मूलधन
  Financial: वित्तीय
  Fixed: स्थिर
  Floating: अस्थिर
  Government: सरकार
  Index equity: सूचकांक के शेयर
  Indirect: अप्रत्यक्ष
  Individual: व्यक्तिगत
  Level 1: स्तर 1
  Level 2a: स्तर 2ए
  Level 2b: स्तर 2बी
  Liquidity: चलनिधि
  Loan: ऋण
  Loss: हानि
  MDB: बहुपक्षीय विकास बैंक
  Margin: मार्जिन
  NPA: एनपीए
  None: कोई नहीं
  Other: अन्य
  Other financial: अन्य वित्तीय
  PSE: सरकारी क्षेत्र की संस्था
  Paid: चुकाया जाता है
  Pay: भुगतान
  Pay fixed: स्थिर दर का भुगतान
  Periodic: आवधिक
  Person: व्यक्ति
  Public 20: सरकारी क्षेत्र, 20% भार
  Receivable: प्राप्य
  Receive: प्राप्ति
  Receive fixed: स्थिर दर की प्राप्ति
  Recurring: आवर्ती
  Residential: आवासीय
  Residential securitised: आवासीय, प्रतिभूतिकृत
  Small business: लघु व्यवसाय
  Sovereign: संप्रभु
  Sovereign 0: संप्रभु, 0% भार
  Sovereign 50: संप्रभु, 50% भार
  Standard: मानक
  Substandard: अवमानक
  Trust or firm: न्यास या फ़र्म
  Usual: सामान्य
  # Heads that no form of a report prints
  Advance income: अग्रिम आय
  Balances with RBI above the CRR: सीआरआर से अधिक, आरबीआई के पास शेष
  Bills discounted: भुनाए गए बिल
  Bills rediscounted (funds lent): पुनर्भुनाए गए बिल (दी गई निधि)
  Bills rediscounted (funds raised): पुनर्भुनाए गए बिल (जुटाई गई निधि)
  Call and short notice borrowings: मांग और अल्प सूचना उधार
  Cash credit and overdrafts: नकदी ऋण और ओवरड्राफ्ट
  Credit lines available: उपलब्ध ऋण व्यवस्थाएं
  Currency swaps: मुद्रा स्वैप
  Current accounts with banks: बैंकों में चालू खाते
  Deposits with banks: बैंकों में जमाराशियां
  Equity capital: इक्विटी पूंजी
  Equity investments: इक्विटी निवेश
  Expenses payable: देय व्यय
  Forex swaps (buy/sell): विदेशी मुद्रा स्वैप (क्रय/विक्रय)
  Forex swaps (sell/buy): विदेशी मुद्रा स्वैप (विक्रय/क्रय)
  Forward rate agreements: वायदा दर करार
  Gifts and grants: उपहार और अनुदान
  Guarantees: गारंटियां
  Income received in advance: अग्रिम प्राप्त आय
  Innovative perpetual debt instruments: नवोन्मेषी बेमीयादी ऋण लिखत
  Intangible assets: अमूर्त आस्तियां
  Inter-bank term borrowings: अंतर-बैंक मीयादी उधार
  Inter-corporate deposits: अंतर-कंपनी जमाराशियां
  Inter-office adjustment (credit): अंतर-कार्यालय समायोजन (जमा)
  Inter-office adjustment (debit): अंतर-कार्यालय समायोजन (नामे)
  Interest accrued and payable: उपचित और देय ब्याज
  Interest accrued and receivable: उपचित और प्राप्य ब्याज
  Interest payable: देय ब्याज
  Interest rate futures: ब्याज दर फ्यूचर्स
  Interest rate options: ब्याज दर ऑप्शन
  Interest rate swaps: ब्याज दर स्वैप
  Known event cash outflows: ज्ञात घटनाओं के नकदी बहिर्वाह
  Letters of credit: साख पत्र
  Lines of credit committed by institutions: संस्थाओं द्वारा प्रतिबद्ध ऋण व्यवस्थाएं
  Lines of credit committed to customers: ग्राहकों को प्रतिबद्ध ऋण व्यवस्थाएं
  Lines of credit committed to institutions: संस्थाओं को प्रतिबद्ध ऋण व्यवस्थाएं
  Loan commitments: ऋण प्रतिबद्धताएं
  Lower Tier II debt: निम्न टियर II ऋण
  Upper Tier II debt: उच्च टियर II ऋण
  Mandatory securities: अनिवार्य प्रतिभूतियां
  Minimum balances with banks: बैंकों में न्यूनतम शेष
  Notes, bonds and debentures: नोट, बॉण्ड और डिबेंचर
  Other borrowings: अन्य उधार
  Other liabilities: अन्य देयताएं
  Other securities: अन्य प्रतिभूतियां
  Perpetual non-cumulative preference shares: बेमीयादी गैर-संचयी अधिमानी शेयर
  Provisions against loans: ऋणों के लिए प्रावधान
  Refinance: पुनर्वित्त
  Remittances in transit: मार्गस्थ विप्रेषण
  Subsidiaries, joint ventures and strategic shares: सहायक कंपनियां, संयुक्त उद्यम और कार्यनीतिक शेयर
  Sundry creditors: विविध लेनदार
  Term borrowings: मीयादी उधार
  Term deposits and placements with banks: बैंकों में मीयादी जमाराशियां और नियोजन
  Unavailed export refinance: अप्रयुक्त निर्यात पुनर्वित्त
  Unavailed working capital limits: अप्रयुक्त कार्यशील पूंजी सीमाएं
  Units of open-ended mutual funds: असीमित अवधि वाले म्यूचुअल फंडों की यूनिटें
  Working capital borrowings: कार्यशील पूंजी उधार
