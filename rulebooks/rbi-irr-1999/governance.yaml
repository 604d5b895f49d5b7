# The guidelines of 1999 are known only from column 3 of Appendix I, which says nothing of governance.
governance: null
