"""tests/cases/clutch-duty.yaml as a Python user would write it: `clutch.py pint` or `clutch.py sweep FILE`."""

import math
import sys
from typing import Any, Callable

# Each input as (number, unit, the same in SI).
INPUTS: dict[str, tuple[float, str, float]] = {
    "P": (15, "kW", 15e3),
    "omega": (1450, "rpm", 1450 * math.pi / 30),
    "K_s": (1.5, "", 1.5),
    "D_i": (130, "mm", 0.13),
    "D_o": (200, "mm", 0.2),
    "mu": (0.3, "", 0.3),
    "z": (2, "", 2),
    "J": (1.8, "kg*m^2", 1.8),
    "M_l": (40, "N*m", 40),
    "m": (6, "kg", 6),
    "c": (460, "J/(kg*K)", 460),
    "t_c": (2, "min", 120),
    "h": (40, "W/(m^2*K)", 40),
    "A_c": (0.35, "m^2", 0.35),
    "T_a": (293.15, "K", 293.15),
    "k_w": (0.04, "cm^3/MJ", 4e-14),
    "s": (1.5, "mm", 1.5e-3),
    "tau": (40, "MPa", 40e6),
}


def results(given: dict[str, Any], exp: Callable[[Any], Any]) -> dict[str, Any]:
    P, omega, K_s, D_i, D_o, mu, z, J, M_l, m, c, t_c, h, A_c, T_a, k_w, s, tau = (given[name] for name in INPUTS)
    out: dict[str, Any] = {}
    out["M_n"] = M_n = P / omega
    out["M_c"] = M_c = K_s * M_n
    out["r_m"] = r_m = (D_o**3 - D_i**3) / (3 * (D_o**2 - D_i**2))
    out["r_g"] = ((D_o**2 + D_i**2) / 8) ** 0.5
    out["A_f"] = A_f = math.pi * (D_o**2 - D_i**2) / 4
    out["F_a"] = F_a = M_c / (mu * z * r_m)
    out["p"] = p = F_a / A_f
    out["v"] = v = omega * r_m
    out["pv"] = p * v
    out["epsilon"] = epsilon = (M_c - M_l) / J
    out["t_s"] = t_s = omega / epsilon
    out["E_s"] = E_s = M_c * omega * t_s / 2
    out["q_s"] = E_s / (z * A_f)
    out["dT_1"] = dT_1 = E_s / (m * c)
    out["P_h"] = E_s / t_c
    out["t_k"] = t_k = m * c / (h * A_c)
    out["x"] = x = exp(-t_c / t_k)
    out["dT"] = dT = dT_1 / (1 - x)
    out["T_max"] = T_a + dT
    out["V"] = V = z * A_f * s
    out["N"] = N = V / (k_w * E_s)
    out["L"] = N * t_c
    out["d"] = (16 * M_c / (math.pi * tau)) ** (1 / 3)
    return out


def with_pint() -> None:
    import pint

    units = pint.UnitRegistry()
    given = {name: units.Quantity(number, unit) for name, (number, unit, _) in INPUTS.items()}
    for name, value in results(given, lambda power: units.Quantity(math.exp(power))).items():
        print(name, value.to_base_units())


def sweep(path: str) -> None:
    import numpy

    P, D_o = (axis.ravel() for axis in numpy.meshgrid(numpy.linspace(10e3, 30e3, 1000), numpy.linspace(0.15, 0.3, 1000), indexing="ij"))
    out = results({name: si for name, (_, _, si) in INPUTS.items()} | {"P": P, "D_o": D_o}, numpy.exp)
    columns = [P / 1e3, D_o * 1e3, out["F_a"] / 1e3, out["p"] / 1e6, out["T_max"] - 273.15, out["L"] / 3600]
    checks = [out["p"] <= 0.25e6, out["T_max"] <= 473.15]
    header = "P,D_o,F_a,p,T_max,L,pressure_ok,heat_ok"
    numpy.savetxt(path, numpy.column_stack(columns + checks), fmt=["%.10g"] * 6 + ["%d"] * 2, delimiter=",", header=header)


if __name__ == "__main__":
    with_pint() if sys.argv[1] == "pint" else sweep(sys.argv[2])
