"""The ALCO's screens: the meeting's paper, and the contingency funding plan."""
