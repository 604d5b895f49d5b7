# The earlier treatment asks for no study, so the method of 2010 is kept, to let the two be compared.
backtest: {cite: para 4.2.1}
study: {cite: para 4.2.1}
early_repayment: {cite: para 4.2.1}
income_simulation: {cite: "covering letter, para 2"}
