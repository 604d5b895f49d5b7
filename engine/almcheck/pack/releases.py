"""The SHA-256 of each rulebook that each earlier release shipped.

With these, `provenance` can tell an old pack's genuine rulebook from one that was altered.
"""

RELEASED = {
    "0.1.0": {
        "_common": "f19e7687daf18f74e8a0b4c5861d3f7504bba39cc1e15329f38c16fb25123b20",
        "nhb-alm-2010": "6be84182657e86dc88d02c2473801b8f3a627c061d95127583621b7428869e2b",
        "rbi-bank-alm-2025": "d0bee2374b05ad1236a65e0f467b38c360b63a0ee2d8cf4cba2edff9f93261d5",
        "rbi-basel2-2007": "9b882bd4cab4a52f4655591629f01fccf3bede0f9a1034e06f540a114690c2d2",
        "rbi-irr-1999": "cd216c3453c2704785681d70c89eef8f78fab0c188ed5cc5d8dc4da81a61c381",
        "rbi-irr-2010": "561471fccc790184f87debd813976e616f9892889d07595336ef9a6c86f75321",
        "rbi-nbfc-alm-2025": "27b0350ab52bd5115b2f5d21b22cf231398480ee75d6e8cd850eb39251e3dc27",
    },
    "0.2.0": {
        "_common": "a6d19c4cb7d0262a45bb9428737be9518b81ea1a8524f09395d8466b1fb48c55",
        "nhb-alm-2010": "34e6f06e83847b337c41113e5c024c567efbecff17aafc4c63d4fdcb57b44d55",
        "rbi-bank-alm-2025": "295ec428e2579ca29f46c66b5d64f6b04622d1e1c3054bae5aa3ae1e6a29caee",
        "rbi-basel2-2007": "171198c5a64db867d4f0ccbc282cfae17f48cfe269e828e1c931826fe9b93c0b",
        "rbi-irr-1999": "6156f3605f105b9d01a4afe8b222ad632407063f3aaa09e12de2acfadf701695",
        "rbi-irr-2010": "9a1d9e32044cdcad26faa2fa9209232f572add98d5bbc5ed04703c62c8584f9c",
        "rbi-nbfc-alm-2025": "09010a37c27135c7c4f0b576f02329bb865af4d467e11c121debac5069c86056",
    },
    "0.3.0": {
        "_common": "fea13015285a647e44166869de319933d68ac3234e976f43b05080b61eb5619f",
        "nhb-alm-2010": "9e9eb3caad902b5c017b8fa1cb91717eeb919ec31f2e30d4ea1156eb11f8ae59",
        "rbi-bank-alm-2025": "5eb81ced2267fe348a279706a3e996fca99e7068c7ec4391d00d5121f585b825",
        "rbi-basel2-2007": "0be41a63cf720585678f61b3a03cdd3080ca6b6a15931b518bffa08bd585e070",
        "rbi-irr-1999": "fb35fbadd19b1b65db62a168d1b0828a123afddbc24a941203199ef2b4a5a701",
        "rbi-irr-2010": "2ce52ac78ed865cf661d57949d8b83d0da7684aff9d2c87367f0c410bddb0742",
        "rbi-nbfc-alm-2025": "2654b721499d728fe23ef1ea8ee8681f776e688b3d599fca7d0b46c3a99a2074",
    },
    "0.4.0": {
        "_common": "aff3fd25f81043f89c6534e0a92b78d3d08342b71a9057be6e49ca10ded0117d",
        "nhb-alm-2010": "8625bdff155cafb1d44134e803d0d8154d91a4101d87b292c5f81ba3bf53eef3",
        "rbi-bank-alm-2025": "fc74552696df4cde99dacbd1a0faaf89591434e328a2789c57c1a2e0e75c5b96",
        "rbi-basel2-2007": "c46b122798e55499b1c76a56000831e5da16d56c34689402ed48795d8247ec78",
        "rbi-irr-1999": "5983467fda462acfc8635bc40ac76ec8cf86c76d1517665692264787bf59a99d",
        "rbi-irr-2010": "9c753a26d270fdf628713adc52b049ddcf3a8c91ecc493124e0614beed0d9422",
        "rbi-nbfc-alm-2025": "bcbc159d782c95a04e79983d94dfe5b91a437e158eeb2991093e0bf097179415",
    },
    "0.5.0": {
        "_common": "0fc5d782fc02b6d97276c4b19814628d166d3571a8ee44747ad018a08b47c886",
        "nhb-alm-2010": "4239a6a6b3749ffb6093acc2d471abd3346cf938e96c7038f60ce56126b94ee1",
        "rbi-bank-alm-2025": "66aeb96e961fa3544ebb6838dc2737b72de90d84e35b43c33cc728a41bc42c7c",
        "rbi-basel2-2007": "c46b122798e55499b1c76a56000831e5da16d56c34689402ed48795d8247ec78",
        "rbi-irr-1999": "0c8305ee4b4be0d5adfbe1258ea32b53d2ff02a61890e2c3923b0b0678da7695",
        "rbi-irr-2010": "7e70401f6ab393d289d79ff21664612f7e97c14c4a84f1bf749b463b05557698",
        "rbi-nbfc-alm-2025": "013b132b2f8f2182c0fead7f631d9a96ba59c473b08088feb9354cc85b0a8cfb",
    },
}
