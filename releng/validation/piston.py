#!/usr/bin/env python3
"""Prints p and u of the piston gauge's validation cases, in Pa, calculated apart from Etalon."""

import math

ROOT3 = math.sqrt(3)


def air_density(t, p, h):
    """CIPM-2007."""
    T = t + 273.15
    saturated = math.exp(1.2378847e-5 * T * T - 1.9121316e-2 * T + 33.93711047 - 6343.1645 / T)
    x = h * (1.00062 + 3.14e-8 * p + 5.6e-7 * t * t) * saturated / p
    first = 1.58123e-6 - 2.9331e-8 * t + 1.1043e-10 * t * t
    first += (5.707e-6 - 2.051e-8 * t) * x + (1.9898e-4 - 2.376e-6 * t) * x * x
    Z = 1 - p / T * first + (p / T) ** 2 * (1.83e-11 - 0.765e-8 * x * x)
    return p * 0.02896546 / (Z * 8.314472 * T) * (1 - x * (1 - 0.01801528 / 0.02896546))


def under_piston(force, area, distortion, expansion, t):
    """The distortion by iteration, where Etalon solves the quadratic."""
    p = 0
    for _ in range(50):
        p = force / (area * (1 + distortion * p) * (1 + expansion * (t - 20)))
    return p


def oil(piston, masses, area, distortion, expansion, t, g, air, h):
    force = (piston + masses) * g * (1 - air / 7920) + 0.031 * 2 * math.sqrt(math.pi * area)
    return under_piston(force, area, distortion, expansion, t) + (912 - air) * g * h


def absolute(piston, masses, area, t, g, residual, h):
    p = under_piston((piston + masses + 0.0125) * g, area, 4e-12, 9e-6, t) + residual
    return p + 1.165 * p / 101325 * 293.15 / (t + 273.15) * g * h


def bell_jar(piston, masses, area, t, g, air, h):
    """The room's air, at 1000 hPa, holds the piston up against the weights, which hang in the thinned gas."""
    p = 0
    for _ in range(50):
        gas = 1.204 * (1e5 + p) / 101325 * 293.15 / (t + 273.15)
        p = -under_piston((piston * (1 - gas / 4500) + masses * (1 - gas / 7800)) * g, area, 4e-12, 9e-6, t)
    return p + (gas - air) * g * h


def true_mass(conventional, density):
    return conventional * (1 - 1.2 / 8000) / (1 - 1.2 / density)


def show(model, **inputs):
    """Each input is its value and its standard uncertainty; sensitivities are central differences."""
    values = {name: value for name, (value, _) in inputs.items()}
    parts = [
        (model(**values | {name: value + u}) - model(**values | {name: value - u})) / 2
        for name, (value, u) in inputs.items()
    ]
    print(f"{model(**values):.4f} {math.hypot(*parts):.4f}")


show(
    oil, piston=(1, 5e-6), masses=(49, 245e-6), area=(9.805e-6, 9.805e-6 * 15e-6), distortion=(8e-13, 4e-14),
    expansion=(9e-6, 0.5e-6), t=(22.4, 0.5 / ROOT3), g=(9.8015, 9.8015e-6),
    air=(air_density(23, 1e5, 0.45), 0.01 / ROOT3), h=(0.12, 0.002 / ROOT3),
)
latitude = math.radians(39.9)
gravity = 9.780327 * (1 + 0.0053024 * math.sin(latitude) ** 2 - 0.0000058 * math.sin(2 * latitude) ** 2) - 3.086e-6 * 50
show(
    absolute, piston=(true_mass(0.5, 4500), 1.5e-6), masses=(true_mass(19.5, 7800), 50e-6),
    area=(980.5e-6, 980.5e-6 * 6e-6), t=(21, 0.5 / ROOT3), g=(gravity, gravity * 5e-5), residual=(2.4, 0.1),
    h=(-0.3, 0.002 / ROOT3),
)
show(
    bell_jar, piston=(0.5, 1.5e-6), masses=(7.5, 20e-6), area=(980.5e-6, 980.5e-6 * 6e-6), t=(21, 0.5 / ROOT3),
    g=(9.8015, 9.8015e-6), air=(air_density(23, 1e5, 0.45), 0.01 / ROOT3), h=(0.3, 0.002 / ROOT3),
)
