# In an annual report's table of maturities, these words may stand beside an item's name without making it another item.
# So "Borrowings from banks" and "Market borrowings" are both read as borrowings.
item_qualifiers: [total, bank, market, other, public, customer, housing, term, secured, unsecured, book, value]
