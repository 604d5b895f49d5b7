"""The inspection packs that the page makes of chosen periods.

`choosing` says which periods can be packed, `making` packs them, and `record` knows which packs are still current.
"""
