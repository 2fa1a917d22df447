"""The command line that the simulator drivers share: DRIVER SCENARIO [CSV] [--repeat N]."""

import argparse
import json
import statistics
from collections.abc import Callable
from pathlib import Path

import numpy as np

from world import Array, Json

Flight = tuple[list[str], Array, float]
"""Column names, rows, and the CPU seconds of the run alone, without imports or set-up."""


def state_names(wheels: int) -> list[str]:
    motion = ["t_s", "qw", "qx", "qy", "qz", "wx_rad_s", "wy_rad_s", "wz_rad_s"]
    return motion + [f"wheel{i + 1}_N_m_s" for i in range(wheels)]


def main(description: str, fly: Callable[[Json, bool], Flight]) -> None:
    """Prints the median of the runs' seconds. `fly` is told whether its rows will be kept."""
    parser = argparse.ArgumentParser(description=description)
    parser.add_argument("scenario", type=Path)
    parser.add_argument("csv", type=Path, nargs="?", help="write the history here")
    parser.add_argument("--repeat", type=int, default=1, help="runs to time")
    args = parser.parse_args()
    scenario = json.loads(args.scenario.read_text())
    flights = [fly(scenario, args.csv is not None) for _ in range(args.repeat)]
    if args.csv:
        names, rows, _ = flights[0]
        np.savetxt(args.csv, rows, "%.13g", ",", header=",".join(names), comments="")
    print(statistics.median(seconds for _, _, seconds in flights))
