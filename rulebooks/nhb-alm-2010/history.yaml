backtest: {cite: paras 15.1 and 15.2}
study: {cite: para 15.1}
early_repayment: {cite: para 15.2}
income_simulation: {cite: para 14.1}
averaging: null
