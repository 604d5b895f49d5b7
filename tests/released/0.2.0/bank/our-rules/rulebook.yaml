id: our-rules
extends: rbi-bank-alm-2025
title: The 2025 Directions, with our covenant
