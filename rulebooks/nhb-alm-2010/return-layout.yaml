# NHB's forms could not be obtained, and RBI's are not theirs.
return_workbook: null
return_sheets: null
