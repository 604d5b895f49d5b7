"""The paper for a meeting of the asset-liability committee: six pages at most, and a workbook with the rest."""
