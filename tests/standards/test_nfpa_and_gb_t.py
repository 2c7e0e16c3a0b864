"""NFPA 780 in American units and under both readings, and IEC 62305-2 under its Chinese number."""

import math
from pathlib import Path

import pytest

from tests.support import ROOT, results, write


@pytest.mark.parametrize(
    "table",
    [
        "id,length (ft),width (ft),height (ft),flash_density (/km2/a)\na,100,50,60,6",
        "id,length,width,height,Ng (flashes/sq mi/yr)\na,100 ft,50 feet,60ft,15.539928662",
        "id,length,width,height,flash_density\na,30.48,15.24,18.288,15.539928662 /mi²/a",
    ],
)
def test_feet_and_square_miles(cli, table):
    factors = [f"--set=C{n}={value}" for n, value in enumerate((1, 1, 2, 1, 1), 1)]
    row = cli("eval", "nfpa-780", write("t.csv", table), *factors).rows()["a"]
    area = (100 * 50 + 6 * 60 * 150 + 9 * math.pi * 60**2) * 0.3048**2
    assert float(row["A_e"]) == pytest.approx(area)
    assert float(row["N_D"]) == pytest.approx(0.089626, abs=5e-7)
    assert (float(row["N_C"]), row["recommended"]) == (7.5e-4, "yes")


def test_the_edition_decides_among_equal_neighbours_and_an_audit_says_so(cli):
    table = write(
        "t.csv",
        """
        id,length,width,height,flash_density,location,C2,C3,C4,C5,recommended
        shop,10,8,4,4,among_equal,1,1,1,1,no
        """,
    )
    said = cli("audit", table, "--rules", "nfpa-780", "--out", "later").faulty()
    assert "2008" in said
    old = ("--reading", "equal_neighbours=2008")
    cli("audit", table, "--rules", "nfpa-780", *old, "--out", "old").ok()


def test_the_chinese_number_gives_the_same_risks_under_its_own_title(cli):
    house = ROOT / "examples" / "iec-2010-house"
    cli("run", house, "--rules", "gb-t-21714.2", "--lang", "zh", "--out", "gb").ok()
    assert float(next(iter(results("gb").values()))["R1"]) == pytest.approx(2.51e-5, rel=0.005)
    report = Path("gb/report.html").read_text("utf-8")
    assert "GB/T 21714.2-2015" in report and "未取得 IEC 62305-2 原文" in report


def test_the_chinese_numbers_example_and_its_audit(cli):
    cli("demo", "gb-t-21714.2", "--out", "out").ok()
    strikes = 3.6e-6 * (60 * 18 + 6 * 20 * (60 + 18) + 9 * math.pi * 20**2)
    fire = strikes * 0.5 * 0.01 * 5 * 0.1 * 2000 / 8760  # r_p, r_f, h_z, L_F and the hours
    assert float(results()["school"]["R1_B"]) == pytest.approx(fire)
    claimed = write("claimed.csv", "id,R1,compliant\nschool,8.8e-6,yes\n")
    assert "8.819e-5" in cli("audit", claimed, "--against", "out", "--out", "audit").faulty()
