#!/usr/bin/env python3
"""Prints the figures of the uncertainty cases that name this script, calculated apart from Etalon."""

import math

ROOT3 = math.sqrt(3)


def contributions(model, inputs):
    """c·u by central differences, for independent inputs given as (value, u)."""
    values = [value for value, _ in inputs]

    def moved(i, step):
        return model(*values[:i], values[i] + step, *values[i + 1:])

    return [(moved(i, u / 100) - moved(i, -u / 100)) * 50 for i, (_, u) in enumerate(inputs)]


def estimate(name, model, inputs):
    return {name: model(*(value for value, _ in inputs)), f"u({name})": math.hypot(*contributions(model, inputs))}


def colebrook():
    """The friction factor, by bisection."""

    def friction(reynolds, roughness, diameter):
        low, high = 0.001, 0.1
        for _ in range(100):
            f = (low + high) / 2
            rest = 1 / math.sqrt(f) + 2 * math.log10(roughness / (3.7 * diameter) + 2.51 / (reynolds * math.sqrt(f)))
            low, high = (f, high) if rest > 0 else (low, f)
        return f

    return estimate("f", friction, [(1e5, 2000), (0.045, 0.015 / ROOT3), (100, 0.1)])


def cosine_error():
    """JCGM 100, the note to 5.1.2, for l·cos θ at θ = 0: only ½ (∂²f/∂θ²)² u⁴(θ) is left."""
    length, u_length, u_angle = 100, 0.0002, 0.003
    return {"L": length, "u(L)": math.sqrt(u_length**2 + length**2 * u_angle**4 / 2)}


def head():
    """A gauge below its standard, in oil."""
    return estimate(
        "p",
        lambda standard, oil, air, g, height: standard + (oil - air) * g * height / 1e6,
        [(2000, 0.02), (860, 10 / ROOT3), (1.2, 0.05 / ROOT3), (9.8015, 0.0005), (350, 5 / ROOT3)],
    )


def shared_standard():
    """Two flow meters that were calibrated against one standard, whose error cancels in their difference."""
    inputs = [(1, 0.001), (50.2, 0.02), (49.7, 0.03)]
    return estimate("total", lambda f, a, b: f * (a + b), inputs) | estimate("leak", lambda f, a, b: f * (a - b), inputs)


def student_risk():
    """Simpson's rule over a normal population; Student's t with 4 degrees of freedom has a closed form."""
    sd, u, tolerance, acceptance = 0.5, 0.125, 1, 0.9

    def below(t):
        x = t / math.sqrt(t * t + 4)
        return 0.5 + x * (3 - x * x) / 4

    def accepted(x):
        return below((acceptance - x) / u) - below((-acceptance - x) / u)

    def both_sides(share, low, high, steps=20000):
        h = (high - low) / steps
        points = ((1 if i in (0, steps) else 4 if i % 2 else 2, low + i * h) for i in range(steps + 1))
        total = sum(weight * share(x) * math.exp(-((x / sd) ** 2) / 2) for weight, x in points)
        return 2 * total * h / 3 / (sd * math.sqrt(2 * math.pi))

    return {"PFA": both_sides(accepted, tolerance, 12 * sd), "PFR": both_sides(lambda x: 1 - accepted(x), 0, tolerance)}


def york(x, y, wx, wy):
    """York's iteration, with the uncertainties at the adjusted abscissae."""
    points, slope = range(len(x)), 0

    def mean(values):
        return sum(w[i] * values[i] for i in points) / sum(w)

    for _ in range(100):
        w = [1 / (1 / wy[i] + slope**2 / wx[i]) for i in points]
        dx, dy = [each - mean(x) for each in x], [each - mean(y) for each in y]
        shift = [w[i] * (dx[i] / wy[i] + slope * dy[i] / wx[i]) for i in points]
        slope = mean([shift[i] * dy[i] for i in points]) / mean([shift[i] * dx[i] for i in points])
    variance = 1 / sum(w[i] * (shift[i] - mean(shift)) ** 2 for i in points)
    return {"u(a0)": math.sqrt(1 / sum(w) + (mean(x) + mean(shift)) ** 2 * variance), "u(a1)": math.sqrt(variance)}


def pearson_york():
    x = [0, 0.9, 1.8, 2.6, 3.3, 4.4, 5.2, 6.1, 6.5, 7.4]
    y = [5.9, 5.4, 4.4, 4.6, 3.5, 3.7, 2.8, 2.8, 2.4, 1.5]
    wx = [1000, 1000, 500, 800, 200, 80, 60, 20, 1.8, 1]
    wy = [1, 1.8, 4, 8, 20, 20, 70, 70, 100, 500]
    return york(x, y, wx, wy)


def nitric_oxide():
    """The points of ISO 6143, B.2.2, with 2 % on each response and 1 % on each content."""
    x, y = [0.1969, 0.7874, 2.0228], [4.5, 18.75, 50]
    return york(x, y, [(0.02 * each) ** -2 for each in x], [(0.01 * each) ** -2 for each in y])


if __name__ == "__main__":
    for case in colebrook, cosine_error, head, shared_standard, student_risk, pearson_york, nitric_oxide:
        print(case.__name__, {name: f"{value:.10g}" for name, value in case().items()})
