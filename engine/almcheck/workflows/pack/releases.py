"""The SHA-256 of each rulebook that an earlier release shipped, by which its packs are known to hold the real text."""

RELEASED = {
    "0.1.0": {
        "_common": "f19e7687daf18f74e8a0b4c5861d3f7504bba39cc1e15329f38c16fb25123b20",
        "nhb-alm-2010": "6be84182657e86dc88d02c2473801b8f3a627c061d95127583621b7428869e2b",
        "rbi-bank-alm-2025": "d0bee2374b05ad1236a65e0f467b38c360b63a0ee2d8cf4cba2edff9f93261d5",
        "rbi-basel2-2007": "9b882bd4cab4a52f4655591629f01fccf3bede0f9a1034e06f540a114690c2d2",
        "rbi-irr-1999": "cd216c3453c2704785681d70c89eef8f78fab0c188ed5cc5d8dc4da81a61c381",
        "rbi-irr-2010": "561471fccc790184f87debd813976e616f9892889d07595336ef9a6c86f75321",
        "rbi-nbfc-alm-2025": "27b0350ab52bd5115b2f5d21b22cf231398480ee75d6e8cd850eb39251e3dc27",
    }
}
