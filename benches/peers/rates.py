"""The peers' side of benches/speed.rs: the best of five runs, in points or poses a second, as JSON."""

import json
import math
import timeit
from typing import Any, Callable

import numpy
from pylinkage import Crank, Ground, RRRDyad
from pylinkage.simulation import Linkage

import clutch


def rate(count: int, work: Callable[[], Any]) -> float:
    work()  # Compiles, and warms the caches.
    return count / min(timeit.repeat(work, number=1, repeat=5))


def evaluation(points: int) -> float:
    random = numpy.random.default_rng(1)
    given = {name: si * random.uniform(0.95, 1, points) for name, (_, _, si) in clutch.INPUTS.items()}
    return rate(points, lambda: clutch.results(given, numpy.exp))


def poses(crank: Crank, parts: list[Any]) -> float:
    linkage, count = Linkage(parts), 360_000
    linkage.set_input_velocity(crank, 6.0)
    assert all(numpy.isfinite(array).all() for array in linkage.step_fast_with_kinematics(360))
    return rate(count, lambda: linkage.step_fast_with_kinematics(count))


def four_bar() -> float:
    O, C = Ground(0, 0), Ground(100, 0)
    A = Crank(O, 40, math.radians(1))
    return poses(A, [O, C, A, RRRDyad(A.output, C, 120, 80, 137, 71)])


def jansen() -> float:
    O, B = Ground(38, 7.8), Ground(0, 0)
    A = Crank(O, 15, math.radians(1))
    C = RRRDyad(A.output, B, 50, 41.5, 14, 39)
    D = RRRDyad(B, C, 40.1, 55.8, -37, 16)
    E = RRRDyad(A.output, B, 61.9, 39.3, 11, -38)
    F = RRRDyad(D, E, 39.4, 36.7, -21, -20)
    return poses(A, [O, B, A, C, D, E, F, RRRDyad(E, F, 49, 65.7, -5, -84)])


# numpy gets the array length that suits it best.
best = max(evaluation(points) for points in (10_000, 100_000, 1_000_000))
print(json.dumps({"evaluation": best, "four_bar": four_bar(), "jansen": jansen()}))
