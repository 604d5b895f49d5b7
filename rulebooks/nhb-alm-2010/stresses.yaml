stresses:
  - {id: rise-200, cite: para 14.5}
  - {id: fall-200, cite: para 14.5}
  - {id: early-withdrawals, cite: para 15.2}
  - {id: collections-shortfall, cite: para 12.1}
  - {id: prepayments, cite: para 15.2}
