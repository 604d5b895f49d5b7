id: our-rules
extends: rbi-irr-2010
title: The 2010 circular, with escrow accounts apart
