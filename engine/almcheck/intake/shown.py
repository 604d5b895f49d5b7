"""Amounts that a sheet shows otherwise than it stores them."""

import pyarrow as pa

from almcheck.columns import Column
from almcheck.intake.layout import Layout
from almcheck.intake.parsed import Parsed
from almcheck.intake.source import Unit


def amounts_as_meant(column: Column, texts: pa.Array, parsed: Parsed, layout: Layout, unit: Unit) -> pa.Array:
    return texts
