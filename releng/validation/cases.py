#!/usr/bin/env python3
"""Calculates the expected figures of the everyday specifications from their rules, apart from Etalon.

Run it after changing a record in a bundle's validation folder. It reads no procedure and never starts Etalon.
"""

import math
from fractions import Fraction

from records import STROKES, deviation, expanded, mean, number, rectangular, spread, worst, write

MADE_UP = (
    "Made-up readings, calculated by releng/validation/cases.py from the rules on the manual's page",
    "虚构的读数，由 releng/validation/cases.py 按手册所述规则独立计算",
)


def errors(readings, stroke, ideal=lambda reference: reference):
    return [r.indication - ideal(r.reference) for r in readings if r.stroke == stroke]


def scatter(values):
    return deviation(values) if len(values) > 1 else 0


def dial_gauge(record, parts, mpe, limit_at):
    for point, readings in record.points("pressure"):
        up, down = (errors(readings, stroke) for stroke in STROKES)
        error = worst(up + down + [r.extra["before-tap"] - r.reference for r in readings])
        U = expanded(rectangular(record.division / parts), scatter(up), record.standard("pressure", point))
        record.expect("pressure", point, "error", error, limit_at(point), U)
        record.expect("pressure", point, "hysteresis", max(abs(a - b) for a, b in zip(up, down)), mpe)
        record.expect("pressure", point, "tap", max(abs(r.indication - r.extra["before-tap"]) for r in readings), mpe / 2)
    record.expect_verdict()


def jjg52(record):
    table = {"1": ("1", "1.6"), "1.5": ("1.6", "2.5"), "1.6": ("1.6", "2.5"), "2.5": ("2.5", "4"), "4": ("4", "4")}
    mpe, top = (Fraction(percent) / 100 * record.span for percent in table[f"{float(record.grade):g}"])
    end = record.upper or record.lower
    dial_gauge(record, 5, mpe, lambda point: top if point / end >= Fraction(9, 10) else mpe)


def jjg49(record):
    mpe = record.grade / 100 * record.span
    dial_gauge(record, 10, mpe, lambda point: mpe)


def jjg875(record):
    mpe = record.grade / 100 * record.span
    zeros = [readings[0].indication for _, readings in record.points("drift")]
    record.expect("drift", None, "drift", worst(zero - zeros[0] for zero in zeros), mpe / 2)
    last = {(number(e, "point"), e.get("stroke")): number(e, "value") for e in record.root.findall("previous/results")}
    for point, readings in record.points("pressure"):
        up, down = (errors(readings, stroke) for stroke in STROKES)
        record.failed |= abs(worst(up + down)) > mpe
        U = expanded(
            rectangular(record.resolution / 2), scatter(up) / math.sqrt(len(up)), record.standard("pressure", point)
        )
        record.expect("pressure", point, "error", worst([mean(up), mean(down)]), mpe, U)
        record.expect("pressure", point, "hysteresis", max(abs(a - b) for a, b in zip(up, down)), mpe)
        change = max(abs(mean(up) - last[point, "up"]), abs(mean(down) - last[point, "down"]))
        record.expect("pressure", point, "stability", change, mpe)
    record.expect_verdict()


def jjg882(record):
    """Of 4 mA to 20 mA, read to 0.001 mA."""
    slope, mpe = 16 / record.span, record.grade / 100 * 16

    def ideal(reference):
        return 4 + slope * (reference - record.lower)

    for point, readings in record.points("pressure"):
        up, down = (errors(readings, stroke, ideal) for stroke in STROKES)
        applied = mean(r.reference for r in readings)
        standards = float(slope) * record.standard("pressure", applied), record.standard("output", ideal(applied))
        U = expanded(*standards, rectangular(0.0005), scatter(up))
        record.expect("pressure", point, "error", worst(up + down), mpe, U)
        record.expect("pressure", point, "hysteresis", abs(mean(up) - mean(down)), mpe * Fraction(8, 10))
    record.expect_verdict()


def jjg544(record):
    mpe = record.grade / 100 * record.span
    for point, readings in record.points("switching"):
        upper, lower = ([r.reference for r in readings if r.stroke == stroke] for stroke in STROKES)
        controlled = lower if record.settings.get("direction") == "falling" else upper
        U = expanded(deviation(controlled) / math.sqrt(len(controlled)), record.standard("pressure", point))
        record.expect("switching", point, "error", mean(controlled) - point, mpe, U)
        record.expect("switching", point, "repeatability", spread(upper), mpe, stroke="up")
        record.expect("switching", point, "repeatability", spread(lower), mpe, stroke="down")
        record.expect("switching", point, "differential", mean(upper) - mean(lower), record.span / 10)
    record.expect_verdict()


def zero_corrected(record, head=0):
    """The deviations by point and series, less the zero at the start of their cycle; and the zero deviation."""
    raw = {
        point: {r.series: r.indication - r.reference - head for r in readings}
        for point, readings in record.points("pressure")
    }
    zero = raw.get(0, {})
    net = {p: {s: x - zero.get(s - 1 + s % 2, 0) for s, x in series.items()} for p, series in raw.items()}
    return net, max((abs(zero[s + 1] - zero[s]) for s in (1, 3, 5) if s + 1 in zero), default=None)


def largest_difference(series, *pairs):
    return max((abs(series[a] - series[b]) for a, b in pairs if a in series), default=None)


def manometer(record, point, error, widths, least_U, least_span=0, others=()):
    """Each characteristic value is the full width of a rectangular distribution."""
    reading = record.division / 5 if record.division else record.resolution / 2
    terms = [rectangular(width / 2) for width in widths.values() if width is not None]
    U = max(expanded(rectangular(reading), *others, *terms), float(least_U * record.span / 100))
    record.expect("pressure", point, "error", error, U=U)
    for quantity, width in widths.items():
        if width is not None and quantity != "zero-deviation":
            record.expect("pressure", point, quantity, width)
    span = max(abs(error) + U, least_span * record.span / 100 if record.grade else 0)
    record.expect("pressure", point, "error-span", span, record.grade and record.grade / 100 * record.span)


def hysteresis(series):
    return mean(abs(series[s + 1] - series[s]) for s in (1, 3, 5) if s + 1 in series)


def transducer(record, repeatability, least_U):
    """The transfer coefficient from the outputs as read, by relative uncertainties. All series have the same references."""
    points = record.points("pressure")
    zero = {r.series: r.indication for r in points[0][1]}
    f0 = max(abs(zero[s + 1] - zero[s]) for s in (1, 3, 5) if s + 1 in zero)
    rows = []
    for point, readings in points[1:]:
        series = {r.series: r.indication - zero[r.series - 1 + r.series % 2] for r in readings}
        output = mean(mean(x for s, x in series.items() if s % 2 == odd) for odd in (0, 1))
        rows.append((point, readings[0].reference, output, [f0, *repeatability(series), hysteresis(series)]))
    single = sum(p * output for _, p, output, _ in rows) / sum(p * p for _, p, _, _ in rows)
    record.expect("pressure", None, "single-coefficient", single)
    supply = float(record.settings.get("supply-uncertainty", 0)) / 200
    for point, p, output, widths in rows:
        S = output / p
        meter = record.standard("output", 2 * p / record.span) / output
        relative = [rectangular(width / output / 2) for width in widths if width is not None]
        W = max(expanded(record.standard("pressure", p) / p, meter, supply, *relative), least_U / 100 * record.span / p)
        record.expect("pressure", point, "mean-output", output)
        record.expect("pressure", point, "coefficient", S, U=W * S)
        record.expect("pressure", point, "relative-uncertainty", 100 * W)
        record.expect("pressure", point, "coefficient-deviation", S - single)
        record.expect("pressure", point, "coefficient-span", W * S + abs(S - single))


def dkd(record):
    """In bar. A head is one of water in air, and its height is known to 5 mm."""
    floors = {"A": (0, 0), "B": (Fraction("0.04"), Fraction("0.06")), "C": (Fraction("0.3"), Fraction("0.6"))}
    if record.settings.get("evaluation") == "coefficient":
        return transducer(
            record,
            lambda series: [largest_difference(series, (3, 1), (4, 2)), largest_difference(series, (5, 1), (6, 2))],
            floors[record.settings["sequence"]][0],
        )
    gradient = (Fraction("998.2") - Fraction("1.204")) * Fraction("9.80665") / 100_000
    height = Fraction(record.settings.get("height", 0))
    net, f0 = zero_corrected(record, gradient * height)
    if f0 is not None:
        record.expect("pressure", None, "zero-deviation", f0)
    for point, readings in record.points("pressure"):
        series = net[point]
        error = mean(mean(x for s, x in series.items() if s % 2 == odd) for odd in (0, 1))
        widths = {
            "zero-deviation": f0,
            "repeatability": largest_difference(series, (3, 1), (4, 2)),
            "reproducibility": largest_difference(series, (5, 1), (6, 2)),
            "hysteresis": hysteresis(series),
        }
        others = [record.standard("pressure", readings[0].reference), rectangular(gradient / 200) if height else 0]
        manometer(record, point, error, widths, *floors[record.settings["sequence"]], others)
    if list(net) == [5]:
        published = (("error", "value", 0.0244), ("error", "U", 0.0100), ("error-span", "value", 0.0344))
        for quantity, figure, value in published:
            record.add("pressure", 5, quantity, figure, value, 0.00005, "second-hand")


def scatter_of_strokes(series):
    return max(spread(x for s, x in series.items() if s % 2 == odd) for odd in (0, 1))


def cg17(record):
    if record.settings.get("evaluation") == "coefficient":
        return transducer(record, lambda series: [scatter_of_strokes(series)], 0)
    basic = record.settings["procedure"] == "basic"
    net, f0 = zero_corrected(record)
    record.expect("pressure", None, "zero-deviation", f0)
    ranges = {point: scatter_of_strokes(series) for point, series in net.items()}
    for point, series in net.items():
        error = mean((series[s] + series[s + 1]) / 2 for s in (1, 3, 5) if s + 1 in series)
        repeatability = max(ranges.values()) if basic else ranges[point]
        widths = {"zero-deviation": f0, "repeatability": repeatability, "hysteresis": hysteresis(series)}
        manometer(record, point, error, widths, Fraction("0.2") if basic else 0, 0, [record.standard("pressure", point)])
    record.expect_verdict()


def at_meter(reading, fluid):
    """The master meter's flow in the state at the meter, and the relative uncertainties of the two corrections."""
    if not fluid:
        return reading.reference, ()
    t, p, t_master, p_master = (
        reading.extra[f"{place}-{quantity}"] for place in ("meter", "master") for quantity in ("temperature", "pressure")
    )
    if fluid == "gas":
        ratio = (t + Fraction("273.15")) / (t_master + Fraction("273.15")) * p_master / p
        per_kelvin, per_kilopascal = 1 / 293.15, 1 / p
    else:
        per_kelvin, per_kilopascal = Fraction("207e-6"), Fraction("459e-9")
        ratio = (1 + per_kelvin * (t - t_master)) * (1 - per_kilopascal * (p - p_master))
    return reading.reference * ratio, (rectangular(0.2 * per_kelvin), rectangular(0.1 * per_kilopascal))


def totals(record):
    """A total is the difference of two readings, so a step r gives r/√6."""
    nominal, master_k = (Fraction(record.settings.get(name, 0)) for name in ("k-factor", "master-k-factor"))
    step = 1 if nominal else record.step("volume")
    master_step = 1 / master_k if master_k else Fraction(record.settings["master-resolution"])
    factors = []
    for point, readings in record.points("total"):
        counted = [r.extra["master-pulses"] / master_k if master_k else r.extra["master-volume"] for r in readings]
        flows, corrections = zip(*(at_meter(r, record.settings.get("fluid")) for r in readings))
        shifts = [record.correction(r.reference) for r in readings]
        passed = [v * (q + shift) / r.reference for v, q, shift, r in zip(counted, flows, shifts, readings)]
        ratios = [r.indication / v for r, v in zip(readings, passed)]
        meter = max(deviation(ratios) / math.sqrt(len(ratios)), step / mean(passed) / math.sqrt(6)) / mean(ratios)
        flow = mean(r.reference for r in readings)
        master = record.standard("flow", flow) / (flow + mean(shifts))
        W = expanded(meter, master, master_step / mean(counted) / math.sqrt(6), *corrections[0])
        percent = [100 * ratio / (nominal or 1) for ratio in ratios]
        record.expect("total", point, "error", mean(percent) - 100, record.grade, W * mean(percent))
        record.expect("total", point, "repeatability", deviation(percent), record.grade / 3)
        if nominal:
            factors.append(mean(ratios))
            record.expect("total", point, "k-factor", mean(ratios), U=W * mean(ratios))
        else:
            record.expect("total", point, "factor", mean(1 / ratio for ratio in ratios), U=W / mean(ratios))
    if factors:
        record.expect("total", None, "range-k-factor", (max(factors) + min(factors)) / 2)
        record.expect("total", None, "linearity", 100 * spread(factors) / (max(factors) + min(factors)))


def flow_meter(record):
    if record.points("total"):
        totals(record)
    for point, readings in record.points("flow"):
        flows, corrections = zip(*(at_meter(r, record.settings.get("fluid")) for r in readings))
        shown = [r.indication for r in readings]
        relative = [100 * (q / true - 1) for q, true in zip(shown, flows)]
        of_mean = deviation(q - true for q, true in zip(shown, flows)) / math.sqrt(len(shown))
        meter = max(of_mean, rectangular(record.resolution / 2)) / mean(shown)
        master = record.standard("flow", mean(r.reference for r in readings)) / mean(flows)
        U = expanded(meter, master, *corrections[0])
        mpe = record.grade * (2 if point < Fraction(record.settings.get("transition", 0)) else 1)
        record.expect("flow", point, "error", mean(relative), mpe, 100 * U * mean(shown) / mean(flows))
        record.expect("flow", point, "repeatability", deviation(relative), mpe / 3)
        factor = mean(true / q for q, true in zip(shown, flows))
        record.expect("flow", point, "factor", factor, U=U * mean(flows) / mean(shown))
    record.expect_verdict()


write(
    "jjg52", jjg52, MADE_UP,
    ("top-band", "A gauge that passes only through the wider band", "仅因放宽区段而合格的压力表"),
    ("before-tap", "A gauge that fails before the tap", "轻敲前示值超差的压力表"),
    ("tap", "A gauge that fails on tap displacement", "轻敲位移超差的压力表"),
    ("vacuum", "A vacuum gauge of class 1.5", "1.5 级真空表"),
)
write(
    "jjg49", jjg49, MADE_UP,
    ("one-cycle", "Class 0.4, in one cycle", "0.4 级，一个循环"),
    ("two-cycles", "Class 0.25, in two cycles", "0.25 级，两个循环"),
)
write(
    "jjg875", jjg875, MADE_UP,
    ("stable", "Class 0.05, with drift and stability", "0.05 级，含零位漂移和周期稳定性"),
    ("unstable", "A gauge that fails on stability alone", "仅周期稳定性不合格的压力计"),
    ("one-reading", "One reading beyond the limit, with its mean within", "单个读数超差而平均值未超差"),
)
write(
    "jjg882", jjg882, MADE_UP,
    ("one-cycle", "4 mA to 20 mA, in one cycle", "（4～20）mA，一个循环"),
    ("three-cycles", "Three cycles, failing on hysteresis", "三个循环，回差不合格"),
)
write(
    "jjg544", jjg544, MADE_UP,
    ("rising", "Set on rising pressure", "设定值控制上切换值"),
    ("falling", "Set on falling pressure", "设定值控制下切换值"),
)
write(
    "dkd", dkd, MADE_UP,
    ("sequence-a", "Sequence A with remounting", "程序 A，含重新安装"),
    ("sequence-b", "Sequence B, with its least U and U′", "程序 B，含 U 和 U′ 的下限"),
    ("sequence-c", "Sequence C on a dial gauge", "程序 C，指针式压力表"),
    ("transducer", "A transfer coefficient in sequence A", "程序 A 的传递系数"),
    ("transducer-floor", "A transfer coefficient with the least U of sequence B", "程序 B 的传递系数，含 U 的下限"),
    ("head", "A head of water", "水柱高度差修正"),
    (
        "published-point", "One point of sequence B", "程序 B 的一个校准点",
        "The example in the notes of Alition, a DKD-R 6-1 program; it is not the guideline's own",
        "DKD-R 6-1 计算程序 Alition 说明中的算例，并非指南本身的算例",
    ),
)
write(
    "cg17", cg17, MADE_UP,
    ("basic", "The basic procedure", "基本程序"),
    ("comprehensive", "The comprehensive procedure", "全面程序"),
    ("transducer", "A transfer coefficient", "传递系数"),
)
write(
    "flowmeter", flow_meter, MADE_UP,
    ("uncorrected", "Without temperatures and pressures", "不作温度和压力修正"),
    ("gas", "A gas, with a transitional flow", "气体，含分界流量"),
    ("water", "Water, warmer at the meter", "水，被校表处温度较高"),
    ("volumes", "Totalised volumes, with the master meter's corrections", "累积体积，含标准表的修正值"),
    ("pulses", "The pulses of both meters, and the K factor", "两台流量计的脉冲数及 K 系数"),
)
