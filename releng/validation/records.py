"""Reads a validation record and writes cases.json, without any of Etalon's code. Figures are exact fractions."""

import json
import math
from fractions import Fraction
from pathlib import Path
from xml.etree import ElementTree

BUNDLES = Path(__file__).resolve().parents[2] / "bundles"
TYPE = "{http://www.w3.org/2001/XMLSchema-instance}type"
STROKES = ("up", "down")


def number(element, name, absent=None):
    text = element.get(name)
    return absent if text is None else Fraction(text)


def mean(values):
    values = list(values)
    return sum(values) / len(values)


def worst(values):
    """The value of largest magnitude, with its sign."""
    return max(values, key=abs)


def spread(values):
    values = list(values)
    return max(values) - min(values)


def deviation(values):
    """The experimental standard deviation, by Bessel's formula."""
    values = list(values)
    centre = mean(values)
    return math.sqrt(sum((value - centre) ** 2 for value in values) / (len(values) - 1))


def rectangular(half_width):
    return float(half_width) / math.sqrt(3)


def expanded(*standard_uncertainties):
    return 2 * math.hypot(*standard_uncertainties)


class Reading:
    def __init__(self, element):
        self.point = number(element, "point")
        self.stroke = element.get("stroke")
        self.series = int(element.get("series", 0))
        self.reference = number(element, "reference")
        self.indication = number(element, "indication")
        self.extra = {value.get("name"): number(value, "value") for value in element}


class Record:
    """A record, and the figures that are expected of it."""

    def __init__(self, path):
        self.root = ElementTree.parse(path).getroot()
        device = self.root.find("device")
        self.grade = number(device, "accuracyClass")
        scale = device.find("ranges")
        self.lower, self.upper = number(scale, "lower"), number(scale, "upper")
        self.span = self.upper - self.lower
        self.division, self.resolution = number(scale, "division"), number(scale, "resolution")
        self.settings = {e.get("name"): e.get("value") for e in self.root if e.tag in ("choices", "parameters")}
        self.expected = []
        self.failed = False

    def points(self, item):
        """Each set point with its readings."""
        readings = [Reading(e) for e in self.root.findall(f"measurements[@item='{item}']/readings")]
        return [(p, [r for r in readings if r.point == p]) for p in sorted({r.point for r in readings})]

    def step(self, measurand):
        return number(self.root.find(f"device/ranges[@measurand='{measurand}']"), "resolution")

    def correction(self, at):
        """Of the first standard's certificate, between its points."""
        rows = [(number(row, "indication"), number(row, "correction")) for row in self.root.find("standards/accuracy")]
        return next((c + (d - c) * (at - x) / (y - x) for (x, c), (y, d) in zip(rows, rows[1:]) if x <= at <= y), 0)

    def standard(self, measurand, at):
        """The standard uncertainty of a standard's reading."""
        standard = next(s for s in self.root.findall("standards") if s.find("range").get("measurand") == measurand)
        accuracy, scale = standard.find("accuracy"), standard.find("range")
        if accuracy.get(TYPE).endswith("CertifiedPoints"):
            rows = [(number(row, "indication"), number(row, "uncertainty")) for row in accuracy]
            below = max((row for row in rows if row[0] <= at), default=rows[0])
            above = min((row for row in rows if row[0] >= at), default=rows[-1])
            return float(max(below[1], above[1])) / 2
        if accuracy.get(TYPE).endswith("ErrorBound"):
            return rectangular(number(accuracy, "percentOfReading") / 100 * abs(at) + number(accuracy, "absolute"))
        base = abs(at) if accuracy.get("ofReading") else number(scale, "upper") - number(scale, "lower")
        return rectangular(number(accuracy, "percent") / 100 * base)

    def expect(self, item, point, quantity, value, limit=None, U=None, stroke=None):
        self.failed |= limit is not None and abs(value) > limit
        for figure, exact in (("value", value), ("limit", limit), ("U", U)):
            if exact is not None:
                self.add(item, point, quantity, figure, float(f"{float(exact):.9g}"), stroke=stroke)

    def add(self, item, point, quantity, figure, value, tolerance=None, basis="independent", stroke=None):
        place = {"item": item, "point": None if point is None else float(point), "stroke": stroke}
        self.expected.append(
            {key: known for key, known in place.items() if known is not None}
            | {"quantity": quantity, "figure": figure, "value": value}
            | {"tolerance": tolerance or float(f"{max(abs(value) * 1e-7, 1e-10):.0e}"), "basis": basis}
        )

    def expect_verdict(self):
        self.expected.append({"figure": "verdict", "value": "fail" if self.failed else "pass", "basis": "independent"})


def write(bundle, rules, source, *cases):
    """A case is its record's name, its title in English and in Chinese, and perhaps a source of its own."""
    folder = BUNDLES / f"org.etalon.spec.{bundle}" / "validation"
    texts = []
    for name, english, chinese, *own_source in cases:
        record = Record(folder / f"{name}.calibration")
        rules(record)
        head = {
            "id": f"{bundle}-{name}",
            "title": {"en": english, "zh": chinese},
            "source": dict(zip(("en", "zh"), own_source or source)),
            "record": f"{name}.calibration",
        }
        lines = [f"      {json.dumps(key)}: {json.dumps(value, ensure_ascii=False)}," for key, value in head.items()]
        rows = ",\n".join(f"        {json.dumps(row)}" for row in record.expected)
        texts.append("    {\n" + "\n".join(lines) + f'\n      "expected": [\n{rows}\n      ]\n    }}')
    text = '{\n  "formatVersion": 1,\n  "cases": [\n' + ",\n".join(texts) + "\n  ]\n}\n"
    (folder / "cases.json").write_text(text, encoding="utf-8")
