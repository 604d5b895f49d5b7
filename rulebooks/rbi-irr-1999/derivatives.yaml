# Column 3 has no coupons or yields, so those inherited from column 4 are taken away.
rules:
  - id: swaps-receiving-fixed
    cite: Appendix I, column 3, assets 13(ii)
    basis: assumption
    because: The column slots swaps by maturity, and does not say how their legs are shown. They are shown as in 2010.
    note: null
    yield: null

  - id: swaps-paying-fixed
    cite: Appendix I, column 3, assets 13(ii)
    basis: assumption
    because: The column slots swaps by maturity, and does not say how their legs are shown. They are shown as in 2010.
    note: null
    yield: null

  - id: swaps-without-direction
    cite: Appendix I, column 3, assets 13(ii)

  - id: currency-swap-legs-received
    cite: Appendix I, column 3, assets 13(ii)
    basis: assumption
    because: The column slots swaps by maturity, and does not say how their legs are shown. They are shown as in 2010.
    yield: null

  - id: currency-swap-legs-paid
    cite: Appendix I, column 3, assets 13(ii)
    basis: assumption
    because: The column slots swaps by maturity, and does not say how their legs are shown. They are shown as in 2010.
    yield: null

  - id: currency-swaps-without-direction
    cite: Appendix I, column 3, assets 13(ii)

  - id: fras-bought
    cite: Appendix I, column 3, assets 13(i)
    basis: assumption
    because: The column says only that they are suitably classified, so they are shown as in 2010.
    yield: null

  - id: fras-sold
    cite: Appendix I, column 3, assets 13(i)
    basis: assumption
    because: The column says only that they are suitably classified, so they are shown as in 2010.
    yield: null

  - id: futures-bought
    cite: Appendix I, column 3, assets 13(iii)
    basis: assumption
    because: The column says only that they are suitably classified, so they are shown as in 2010.
    yield: null

  - id: futures-sold
    cite: Appendix I, column 3, assets 13(iii)
    basis: assumption
    because: The column says only that they are suitably classified, so they are shown as in 2010.
    yield: null

  - id: options-bought
    cite: Appendix I, column 3, assets 13
    basis: assumption
    because: The column is blank for options, so they are shown as in 2010.
    note: null
    yield: null

  - id: options-sold
    cite: Appendix I, column 3, assets 13
    basis: assumption
    because: The column is blank for options, so they are shown as in 2010.
    note: null
    yield: null

  - id: forwards-without-direction
    cite: Appendix I, column 3, assets 13
