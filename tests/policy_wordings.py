"""Short passages that word a limit in different ways, or only seem to, with the figures that each should give."""

from written_policies import ABOVE, BANK, HFC, LEFT, NHB, Sample, by_bucket, cumulative

BUCKETS = ["1-7 days", "8-14 days", "15-30/31 days"]
HEADING = "# 4. Structural liquidity"
LEAD_IN = "The net cumulative negative mismatch, as a share of cumulative outflows, is limited as follows."
REGULATORS = ["10%", "10%", "20%"]
OWN = ["7%", "8%", "16%"]
OTHERS = ["5%", "6%", "12%"]
FIGURES = cumulative(d7=7, d14=8, m1=16)
A_YEAR = [*BUCKETS, "Over 1 month to 2 months", "Over 2 to 3 months", "Over 3 to 6 months", "Over 6 months to 1 year"]
FOR_A_YEAR = ["9%", "8%", "18%", "21%", "22%", "23%", "24%"]
FIGURES_FOR_A_YEAR = cumulative(d7=9, d14=8, m1=18, m2=21, m3=22, m6=23, y1=24)


def table(headings, *columns, buckets=BUCKETS):
    return [headings, *map(list, zip(buckets, *columns, strict=True))]


def sample(parts, figures, rulebook=HFC):
    return Sample(rulebook, parts, figures)


WORDINGS = {
    "prudential beside RBI": sample(
        [HEADING, LEAD_IN, table(["Bucket", "As per RBI", "Prudential limit"], REGULATORS, OWN)], FIGURES
    ),
    "prudential vs internal": sample(
        [HEADING, LEAD_IN, table(["Bucket", "Prudential limit", "Internal limit"], REGULATORS, OWN)], FIGURES
    ),
    "prudential vs tolerance": sample(
        [
            HEADING,
            LEAD_IN,
            table(["Bucket", "Regulatory ceiling", "Tolerance level", "Early warning"], REGULATORS, OWN, OTHERS),
        ],
        FIGURES,
    ),
    "company name": sample(
        [HEADING, LEAD_IN, table(["Bucket", "NHB/RBI norm", "SHFL limit"], REGULATORS, OWN)], FIGURES
    ),
    "company only": sample([HEADING, LEAD_IN, table(["Bucket", "RBI", "Company"], REGULATORS, OWN)], FIGURES),
    "prescribed": sample(
        [HEADING, LEAD_IN, table(["Bucket", "Prescribed limit", "Limit fixed by the Company"], REGULATORS, OWN)],
        FIGURES,
    ),
    "green, amber and red": sample(
        [HEADING, LEAD_IN, table(["Bucket", "Green", "Amber", "Red (limit)"], ["<3%", "<4%", "<9%"], OTHERS, OWN)],
        FIGURES,
    ),
    "a lead-in that names both": sample(
        [
            HEADING,
            "RBI has prescribed limits for the first three buckets. Within those, the Board has approved the"
            " following tolerance limits for the cumulative negative mismatch (% of cumulative outflows):",
            table(["Bucket", "Limit"], OWN),
        ],
        FIGURES,
    ),
    "two tables": sample(
        [
            HEADING,
            "The regulatory limits on cumulative mismatch are:",
            table(["Bucket", "Limit"], REGULATORS),
            "The Company's own limits are:",
            table(["Bucket", "Limit"], OWN),
        ],
        FIGURES,
    ),
    "under subheadings": sample(
        [
            HEADING,
            "Mismatches are measured cumulatively, against cumulative outflows.",
            "# 4.1 Regulatory limits",
            table(["Bucket", "Limit"], REGULATORS),
            "# 4.2 Board limits",
            table(["Bucket", "Limit"], OWN),
        ],
        FIGURES,
    ),
    "no lead": sample(
        ["# Annex II - Limits", table(["Time bucket", "Cumulative negative gap as % of cumulative outflows"], OWN)],
        FIGURES,
    ),
    "bare heading": sample(
        [
            "# Liquidity gap limits",
            table(["Time bucket", "Regulatory limit (%)", "Board limit (%)"], ["10", "10", "20"], ["7", "8", "16"]),
        ],
        FIGURES,
    ),
    "each figure before its bucket": sample(
        [
            HEADING,
            "The Company shall ensure that the net cumulative negative mismatch does not exceed 7% in the "
            "1-7 day bucket, 8% in the 8-14 day bucket and 16% in the 15-30 day bucket.",
        ],
        FIGURES,
    ),
    "a shared unit": sample(
        [
            HEADING,
            "Cumulative negative mismatches in the 1-7, 8-14 and 15-30 day buckets are capped at 7, 8 and 16"
            " per cent of cumulative outflows respectively, against the regulatory limits of 10%, 10% and "
            "20%.",
        ],
        FIGURES,
    ),
    "prose words": sample(
        [
            HEADING,
            "The cumulative shortfall shall not be more than seven per cent of cumulative outflows up to "
            "seven days, eight per cent up to fourteen days and sixteen per cent up to one month.",
        ],
        FIGURES,
    ),
    "prose while": sample(
        [
            HEADING,
            "While the RBI permits a cumulative mismatch of 10%, 10% and 20% in the first three buckets (1-7"
            " days, 8-14 days and 15-30 days), the Company restricts itself to 7%, 8% and 16% respectively.",
        ],
        FIGURES,
    ),
    "lettered": sample(
        [
            HEADING,
            "The cumulative negative mismatch shall not exceed:",
            "(a) 7% of cumulative outflows in the 1-7 days bucket;",
            "(b) 8% (eight per cent) of cumulative outflows in the 8-14 days bucket; and",
            "(c) 16% of cumulative outflows in the 15-30 days bucket.",
        ],
        FIGURES,
    ),
    "inline": sample(
        [
            HEADING,
            "Board limits for cumulative mismatch: (i) 1-7 days - 7%; (ii) 8-14 days - 8%; (iii) 15-30 days - 16%.",
        ],
        FIGURES,
    ),
    "a floor and a trigger": sample(
        [
            "# LCR",
            "The regulatory requirement is 100%. The Board has set an internal floor of 115%, with a trigger at 125%.",
        ],
        {"limits.lcr": "115"},
    ),
    "as against the regulator's": sample(
        ["# LCR", "The Company will maintain an LCR of 115% as against 100% prescribed by RBI."], {"limits.lcr": "115"}
    ),
    "a glide path across": sample(
        [
            "# LCR",
            "The minimum LCR shall be phased in as below.",
            [
                ["From", "Dec 1, 2021", "Dec 1, 2022", "Dec 1, 2023", "Dec 1, 2025"],
                ["Minimum LCR", "50%", "60%", "70%", "100%"],
            ],
            "The internal minimum LCR is 110%.",
        ],
        {"limits.lcr": "110"},
    ),
    "a glide path alone": sample(
        [
            "# LCR",
            "The minimum LCR shall be phased in as below.",
            [["From", "Minimum LCR"], ["December 1, 2021", "50%"], ["December 1, 2022", "60%"]],
        ],
        {"limits.lcr": "60"},
    ),
    "the LCR's own factors": sample(
        [
            "# LCR",
            "For the LCR, stressed outflows shall be 115% of outflows, and inflows shall be capped at 75% of"
            " outflows. The Company shall keep a buffer of 10% above the regulatory LCR.",
        ],
        {},
    ),
    "a margin over the minimum": sample(
        ["# LCR", "The LCR shall be maintained at least 10% above the regulatory minimum of 100%."], {}
    ),
    "both in brackets": sample(
        [
            "# Liquidity",
            "The Company shall hold HQLA of at least 120% of net cash outflows over the next 30 days. LCR "
            "(internal limit: 120%; regulatory: 100%) is computed daily.",
        ],
        {"limits.lcr": "120"},
    ),
    "last year's floor": sample(
        ["# Liquidity", "Last year the LCR floor was 105%. From this year it shall be at least 112%."],
        {"limits.lcr": "112"},
    ),
    "an alert": sample(
        [
            "# LCR",
            "The LCR shall not fall below 110 per cent. ALCO shall be alerted at 120 per cent. A breach of "
            "more than 5% shall be reported to the Board.",
        ],
        {"limits.lcr": "110"},
    ),
    "a plan's triggers": sample(
        [
            "# Contingency funding plan",
            "The plan shall be invoked where the LCR is below 103% or the cumulative mismatch in the 1-7 "
            "days bucket exceeds 9%.",
        ],
        {},
    ),
    "a list of triggers": sample(
        [
            "# Contingency funding plan",
            "The plan is invoked on any of these events:",
            "- LCR falls below 103%",
            "- cumulative mismatch up to 1 month exceeds 15%",
        ],
        {},
    ),
    "two losses in a sentence": sample(
        [
            "# Interest rate risk",
            "A parallel shift of 200 bps shall not reduce net interest income by more than 8%, nor the "
            "economic value of equity by more than 12%.",
        ],
        {"limits.earnings_at_risk": "200 8", "limits.equity_fall": "200 12"},
        BANK,
    ),
    "losses in a table": sample(
        [
            "# IRR limits",
            [
                ["Measure", "Shock", "Limit"],
                ["Earnings at Risk", "100 bps", "5% of NII"],
                ["Change in MVE", "200 bps", "18% of net worth"],
            ],
        ],
        {"limits.earnings_at_risk": "100 5", "limits.equity_fall": "200 18"},
        BANK,
    ),
    "a shock in per cent": sample(
        ["# IRR limits", [["Measure", "Shock", "Limit"], ["Earnings at Risk", "1%", "5%"]]],
        {"limits.earnings_at_risk": "100 5"},
        BANK,
    ),
    "outlier": sample(
        ["# IRR", "A bank whose MVE falls by more than 20% under a 200 bps shock is treated as an outlier."], {}, BANK
    ),
    "bank across": sample(
        [
            HEADING,
            LEAD_IN,
            [
                ["Time bucket", "Day 1", "2 to 7 days", "8 to 14 days", "15 to 30 days"],
                ["RBI limit", "5%", "10%", "15%", "20%"],
                ["Bank's limit", "4%", "8%", "12%", "18%"],
                ["Actual (Mar 2026)", "1%", "2%", "3%", "4%"],
            ],
        ],
        cumulative(d1=4, d7=8, d14=12, d30=18),
        BANK,
    ),
    "bank prose": sample(
        [
            HEADING,
            "The net cumulative negative mismatches during the next day, 2-7 days, 8-14 days and 15-30 days "
            "buckets should not exceed 4%, 9%, 14% and 19% of the cumulative cash outflows.",
        ],
        cumulative(d1=4, d7=9, d14=14, d30=19),
        BANK,
    ),
    "one table both": sample(
        [
            "# Limits",
            [
                [
                    "Bucket",
                    "Cumulative liquidity gap (% of cumulative outflows)",
                    "Interest rate gap (% of total assets)",
                ],
                *[[b, x, y] for b, x, y in zip(BUCKETS, OWN, OTHERS, strict=True)],
            ],
        ],
        FIGURES | by_bucket("total_assets", d7=5, d14=6, m1=12),
    ),
    "bands": sample(
        [
            "# Limits",
            [
                ["Bucket", "Limit"],
                ["A. Cumulative mismatch (% of cumulative outflows)", LEFT],
                *[[b, x] for b, x in zip(BUCKETS, OWN, strict=True)],
                ["B. Rate sensitivity gap (% of earning assets)", LEFT],
                *[[b, x] for b, x in zip(BUCKETS, OTHERS, strict=True)],
            ],
        ],
        FIGURES | by_bucket("earning_assets", d7=5, d14=6, m1=12),
    ),
    "a label over several rows": sample(
        [
            "# Limits",
            [
                ["Measure", "Bucket", "Regulator", "Board"],
                ["Cumulative mismatch", BUCKETS[0], "10%", "7%"],
                [ABOVE, BUCKETS[1], "10%", "8%"],
                [ABOVE, BUCKETS[2], "20%", "16%"],
                ["LCR", "30 days", "100%", "111%"],
            ],
        ],
        FIGURES | {"limits.lcr": "111"},
    ),
    "cell both": sample(
        [HEADING, LEAD_IN, table(["Bucket", "Limit"], ["7% (RBI: 10%)", "8% (RBI: 10%)", "16% (RBI: 20%)"])], FIGURES
    ),
    "slash": sample(
        [HEADING, LEAD_IN, table(["Bucket", "RBI / Board limit"], ["10% / 7%", "10% / 8%", "20% / 16%"])], {}
    ),
    "same as": sample(
        [
            HEADING,
            LEAD_IN,
            table(
                ["Bucket", "Regulatory limit", "Board limit"], REGULATORS, ["Same as regulatory", "8%", "As per RBI"]
            ),
        ],
        cumulative(d7=10, d14=8, m1=20),
    ),
    "an earlier table": sample(
        [
            HEADING,
            LEAD_IN,
            table(["Bucket", "Limit"], OWN),
            "The limits that applied until 31 March 2026 are given for reference.",
            table(["Bucket", "Limit"], OTHERS),
        ],
        FIGURES,
    ),
    "stress": sample(
        [HEADING, LEAD_IN, table(["Bucket", "Normal", "Stress scenario"], OWN, ["15%", "20%", "30%"])], FIGURES
    ),
    "a behavioural split": sample(
        [
            "# Behavioural assumptions",
            "Outflows from undrawn commitments shall be distributed as follows in the liquidity statement.",
            table(["Bucket", "Share"], OTHERS),
        ],
        {},
    ),
    "a table of actuals": sample(
        [
            HEADING,
            "The cumulative mismatch position of the Company on 31 March 2026 is shown below.",
            table(["Bucket", "Cumulative mismatch %"], OTHERS),
        ],
        {},
    ),
    "other dates and chairs": sample(
        [
            "# ALM Policy",
            "Approved by the Board of Directors on 14-Feb-2026",
            "Effective from 1 April 2026",
            "# 1. Scope",
            "This policy follows RBI's circular dated 4 November 2019, as amended on 2 May 2022. The "
            "behavioural study was approved by ALCO on 3 March 2026.",
            "The Risk Management Committee is chaired by an Independent Director. ALCO shall be headed by the CEO.",
        ],
        {"approved": "Board of Directors 2026-02-14", "alco.chair": "CEO"},
    ),
    "cover": sample(
        [
            [
                ["Policy owner", "Treasury"],
                ["Approved by", "Board of Directors"],
                ["Date of approval", "25.04.2026"],
                ["Date of next review", "25.04.2027"],
            ],
            "# ALCO",
            "The Committee shall comprise:",
            "- Managing Director (Chairperson)",
            "- CFO",
        ],
        {"approved": "Board of Directors 2026-04-25", "alco.chair": "Managing Director"},
    ),
    "nhb": sample(
        [
            HEADING,
            "The negative gap during 1-14 days and over 14 days to one month shall not exceed 12% of the "
            "cash outflows in each bucket. The cumulative gap up to one year shall not exceed 14% of "
            "cumulative outflows.",
        ],
        by_bucket("mismatch", d14=12, m1=12) | cumulative(y1=14),
        NHB,
    ),
    "remarks": sample(
        [
            HEADING,
            LEAD_IN,
            [
                ["S.No", "Time bucket", "Board limit", "Remarks"],
                ["1", BUCKETS[0], "7%", "RBI limit is 10%"],
                ["2", BUCKETS[1], "8%", "Reduced from 10%"],
                ["3", BUCKETS[2], "16%", "Report to ALCO at 80% of the limit"],
            ],
        ],
        FIGURES,
    ),
    "proposed": sample([HEADING, LEAD_IN, table(["Bucket", "Limit 2025-26", "Limit 2026-27"], OTHERS, OWN)], FIGURES),
    "current/prev": sample(
        [
            HEADING,
            LEAD_IN,
            table(["Bucket", "Current limit", "Previous limit", "Utilisation"], OWN, OTHERS, ["40%", "50%", "60%"]),
        ],
        FIGURES,
    ),
    "hard/soft": sample([HEADING, LEAD_IN, table(["Bucket", "Soft limit", "Hard limit"], OTHERS, OWN)], FIGURES),
    "ALCO's limit": sample([HEADING, LEAD_IN, table(["Bucket", "ALCO limit", "Board limit"], OTHERS, OWN)], FIGURES),
    "a management trigger": sample(
        [
            HEADING,
            LEAD_IN,
            table(["Bucket", "Management action trigger", "Risk tolerance", "Statutory"], OTHERS, OWN, REGULATORS),
        ],
        FIGURES,
    ),
    "upto": sample(
        [HEADING, LEAD_IN, table(["Bucket", "Limit"], OWN, buckets=["Upto 7 days", "Upto 14 days", "Upto 1 month"])],
        FIGURES,
    ),
    "dashes and signs": sample(
        [
            HEADING,
            LEAD_IN,
            table(
                ["Bucket", "Limit"],
                ["–7 %", "−8.00%", "16.0 per cent"],
                buckets=["0–7 days", "Over 7 days to 14 days", "Over 14 days to one month"],
            ),
        ],
        FIGURES,
    ),
    "side by side": sample(
        [
            HEADING,
            LEAD_IN,
            [
                ["Bucket", "Limit", "Bucket", "Limit"],
                [BUCKETS[0], "7%", "1-2 months", "21%"],
                [BUCKETS[1], "8%", "2-3 months", "22%"],
                [BUCKETS[2], "16%", "3-6 months", "23%"],
            ],
        ],
        FIGURES | cumulative(m2=21, m3=22, m6=23),
    ),
    "seven buckets across": sample(
        [
            HEADING,
            LEAD_IN,
            [
                ["Time bucket", *A_YEAR],
                ["Regulatory limit", *[*REGULATORS, *["Board to set"] * 4]],
                ["Board limit", *FOR_A_YEAR],
            ],
        ],
        FIGURES_FOR_A_YEAR,
    ),
    "a lead-in that goes on to triggers": sample(
        [
            HEADING,
            "The cumulative mismatch shall stay within the limits below, and early warning indicators are "
            "monitored daily.",
            table(["Bucket", "Limit"], OWN),
        ],
        FIGURES,
    ),
    "a lead-in that goes on to the last policy": sample(
        [
            HEADING,
            "The cumulative mismatch shall stay within the limits below, which replace those of the previous policy.",
            table(["Bucket", "Board limit"], OWN),
        ],
        FIGURES,
    ),
    "the regulator's limits, adopted": sample(
        [
            HEADING,
            "As per RBI guidelines, the Company has adopted the following limits on cumulative mismatch.",
            table(["Bucket", "Tolerance limit"], [*REGULATORS, *FOR_A_YEAR[3:]], buckets=A_YEAR),
        ],
        FIGURES_FOR_A_YEAR | cumulative(d7=10, d14=10, m1=20),
    ),
    "in line with the regulator, and beyond": sample(
        [
            HEADING,
            "In line with the RBI Directions, the net cumulative negative mismatch shall not exceed the "
            "following limits.",
            table(["Bucket", "Limit"], [*REGULATORS, *FOR_A_YEAR[3:]], buckets=A_YEAR),
        ],
        FIGURES_FOR_A_YEAR | cumulative(d7=10, d14=10, m1=20),
    ),
    "figures in brackets": sample(
        [HEADING, "The Board's limits on cumulative mismatch are: 1-7 days (7%), 8-14 days (8%) and 15-30 days (16%)."],
        FIGURES,
    ),
    "our own floor": sample(
        ["# 5. LCR", "The regulatory floor for LCR is 100%; our own floor is 120%."], {"limits.lcr": "120"}
    ),
    "what all companies must do": sample(
        ["# 5. LCR", "NBFCs with assets of Rs 10,000 crore and above shall maintain a minimum LCR of 100%."], {}
    ),
    "a figure in the history of versions": sample(
        [
            "# Version history",
            [["Version", "Date", "Change"], ["2.0", "1 April 2024", "Minimum LCR set at 105%"]],
            "# LCR",
            "The LCR shall be at least 110%.",
        ],
        {"limits.lcr": "110"},
    ),
    "two tables in one section": sample(
        [
            "# Limits",
            LEAD_IN,
            table(["Bucket", "Limit"], OWN),
            "The gap between rate sensitive assets and liabilities, as a percentage of earning assets, shall"
            " not exceed the following.",
            table(["Bucket", "Limit"], OTHERS),
        ],
        FIGURES | by_bucket("earning_assets", d7=5, d14=6, m1=12),
    ),
    "a plain gap beside a cumulative one": sample(
        ["# Cumulative mismatch", table(["Bucket", "Gap limit", "Cumulative gap limit"], OTHERS, OWN)],
        FIGURES | by_bucket("mismatch", d7=5, d14=6, m1=12),
    ),
    "beside the outlier line": sample(
        [
            "# IRR",
            "The drop in MVE for a 200 bp shock is limited to 15% of equity, against RBI's outlier threshold of 20%.",
        ],
        {"limits.equity_fall": "200 15"},
        BANK,
    ),
    "two shocks": sample(["# IRR", "EaR shall not exceed 5% of NII for 100 bps and 10% for 200 bps."], {}, BANK),
    "recommended, and then approved": sample(
        ["This policy was recommended by ALCO on 10 April 2026 and approved by the Board on 25 April 2026."],
        {"approved": "Board 2026-04-25"},
    ),
}
