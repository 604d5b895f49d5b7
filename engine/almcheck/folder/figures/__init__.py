"""What the fourth step asks first, and how it takes each answer. `folder.questions` puts the whole form together.

laying out   `figures_step` orders the questions. A trial run, the `survey`, tells which the verdict is `waiting` on
beside each  the book's `own_figures`, those `carried_over` from the period before, and `queries` about a likely slip
asking       the `*_questions`, the `additions` that make a new entry, `attachments`, and `leftovers` of other rulebooks
saving       `answers` turns what is typed into what the files hold
"""
