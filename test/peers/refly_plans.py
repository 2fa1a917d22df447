"""Flies each interval of each plan again with NumPy dynamics, ppigrf's field and SciPy's orbit.

Takes a JSON list of {scenario, t, states, commands}. Prints a JSON list of the worst differences and violations.
"""

import json
import sys
from pathlib import Path

import numpy as np

from body import Body, rotation
from world import Array, Json, World

SUBSTEPS = 40


def cone_violation(body: Body, cone: Json, t: Array, x: Array) -> float:
    cosine = np.sum(body.pointing(x, cone["axis"]) * body.world.direction(cone["target"], t), axis=1)
    inside = cosine - np.cos(np.radians(cone["half_angle_deg"]))
    if cone["type"] == "keep_out" and cone["target"]["type"] == "sun":
        inside = inside[body.world.illumination(t) > 0.5]
    return np.max(inside if cone["type"] == "keep_out" else -inside, initial=-1)


def refly(plan: Json) -> Json:
    scenario = plan["scenario"]
    body = Body(scenario, World(scenario))
    t, states, commands = (np.array(plan[name]) for name in ("t", "states", "commands"))
    limits = scenario.get("planner", {}).get("constraints", {})
    cones = limits.get("cones", [])
    if limits.get("sun_limit_angle"):
        half_angle, axis = np.degrees(limits["sun_limit_angle"]), limits.get("sun_limit_axis", [1, 0, 0])
        cones = [*cones, {"type": "keep_out", "axis": axis, "target": {"type": "sun"}, "half_angle_deg": half_angle}]

    x, dt, violation = states[:-1], np.diff(t) / SUBSTEPS, -1.0
    for i in range(SUBSTEPS):
        x = body.step(t[:-1] + i * dt, x, commands[:-1], dt)
        violation = max(
            violation,
            np.max(np.sum(x[:, 4:7] ** 2, axis=1)) / limits.get("wmax", np.radians(20)) ** 2 - 1,
            np.max(np.abs(x[:, 7:]) / body.max_momentum, initial=0) / limits.get("rw_momentum_limit_scale", 1) - 1,
            *(cone_violation(body, cone, t[:-1] + (i + 1) * dt, x) for cone in cones),
        )
    return {
        "angle": np.max((rotation(x[:, :4]).inv() * rotation(states[1:, :4])).magnitude()),
        "rate": np.max(np.linalg.norm(x[:, 4:7] - states[1:, 4:7], axis=1)),
        "violation": violation,
    }


if __name__ == "__main__":
    print(json.dumps([refly(plan) for plan in json.loads(Path(sys.argv[1]).read_text())]))
