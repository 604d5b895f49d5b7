hindi:
  Interest rate risk of banks before April 2011, by traditional gap: अप्रैल 2011 से पहले बैंकों का ब्याज दर जोखिम, परंपरागत अंतराल विश्लेषण से
