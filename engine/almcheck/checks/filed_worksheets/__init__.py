"""Checks on a filed or published table of a worksheet, such as the LCR, which `intake.filed` has read.

Start at `review`. Its own arithmetic is re-cast. With positions, it is compared with them. Without, the worksheet's
limits are tested on it.
"""
