"""Plans one-goal scenarios by multiple shooting in CasADi with IPOPT, as an engineer would script it.

Takes a file with a scenario on each line. Prints one JSON list: for each, the CPU seconds of the solve alone and its errors.
"""

import argparse
import json
import time
from pathlib import Path

import casadi as ca
import numpy as np

from body import Body, read_attitude
from world import Array, Json, World, unit

KNOTS = 100
SUBSTEPS = 2
RATE_UNIT = 0.02
RATE_LIMIT = 0.35
TYPICAL_FIELD = 3e-5
OPTIONS = {"print_time": False, "ipopt": {"print_level": 0, "sb": "yes", "tol": 1e-4, "max_iter": 1000}}


def to_body(q: ca.SX, v: ca.SX) -> ca.SX:
    twice = 2 * ca.cross(v, q[1:]) / ca.sumsqr(q)
    return v + q[0] * twice + ca.cross(twice, q[1:])


def stepper(body: Body, units: Array, limits: Array, dt: float) -> ca.Function:
    """One interval in scaled states and commands, with the field linear between its ends."""
    rods, wheels = len(body.rods), len(body.wheels)
    x, u, ends = ca.SX.sym("x", len(units)), ca.SX.sym("u", len(limits)), ca.SX.sym("b", 3, 2)

    def rates(scaled: ca.SX, field: ca.SX) -> ca.SX:
        state, command = scaled * units, u * limits
        q, w = state[:4], state[4:7]
        torque, momentum = ca.cross(body.rod_axes.T @ command[:rods], to_body(q, field)), body.inertia @ w
        if wheels:
            torque += body.wheel_axes.T @ command[rods:]
            momentum += body.wheel_axes.T @ state[7:]
        w_dot = body.compliance @ (torque - ca.cross(w, momentum))
        h_dot = [-command[rods:] - body.rotor_inertia * (body.wheel_axes @ w_dot)] if wheels else []
        return ca.vertcat(-ca.dot(q[1:], w) / 2, (q[0] * w + ca.cross(q[1:], w)) / 2, w_dot, *h_dot) / units

    y, h = x, dt / SUBSTEPS
    for i in range(SUBSTEPS):
        first, middle, last = (ends[:, 0] + (ends[:, 1] - ends[:, 0]) * (i + f) / SUBSTEPS for f in (0, 0.5, 1))
        k1 = rates(y, first)
        k2 = rates(y + h / 2 * k1, middle)
        k3 = rates(y + h / 2 * k2, middle)
        y = y + h / 6 * (k1 + 2 * k2 + 2 * k3 + rates(y + h * k3, last))
    return ca.Function("step", [x, u, ends], [ca.vertcat(y[:4] / ca.norm_2(y[:4]), y[4:])])


def angle_cost(body: Body, goal: Json) -> ca.Function:
    """About the error angle, rounded off under 0.03 rad."""
    q = ca.SX.sym("q", 4)
    if goal["type"] == "attitude":
        off = 1 - ca.dot(q, np.roll(read_attitude(goal["attitude"]).as_quat(), 1)) ** 2 / ca.sumsqr(q)
    else:
        off = (1 - ca.dot(to_body(q, ca.DM(unit(goal["target"]["vector"]))), body.axis(goal["axis"]))) / 2
    return ca.Function("miss", [q], [ca.sqrt(4 * off + 0.03**2)])


def plan(scenario: Json) -> Json:
    world = World(scenario)
    body = Body(scenario, world)
    t = np.linspace(0, scenario["duration_s"], KNOTS + 1)
    limits = body.max_command * scenario.get("planner", {}).get("constraints", {}).get("control_limit_scale", 0.75)
    units = np.concatenate([np.ones(4), [RATE_UNIT] * 3, body.max_momentum])
    step, miss = stepper(body, units, limits, t[1]), angle_cost(body, scenario["goals"][0])
    field, start = world.field(t), body.initial_state() / units

    x, u = ca.SX.sym("X", len(units), KNOTS + 1), ca.SX.sym("U", len(limits), KNOTS)
    gaps = [x[:, 0] - start] + [step(x[:, k], u[:, k], field[k : k + 2].T) - x[:, k + 1] for k in range(KNOTS)]
    torques = limits * np.array([TYPICAL_FIELD] * len(body.rods) + [1] * len(body.wheels))
    strength = np.maximum(1, torques * np.linalg.norm(body.compliance, 2) * t[-1] ** 2 / 3000) ** 0.75
    running = (
        miss(x[:4, k]) + 0.08 * ca.sumsqr(x[4:7, k]) + 0.0015 * ca.sumsqr(u[:, k] * strength) for k in range(KNOTS)
    )
    cost = sum(running) / KNOTS + 3 * miss(x[:4, -1]) + 0.5 * ca.sumsqr(x[4:7, -1])
    problem = {"x": ca.vertcat(ca.vec(x), ca.vec(u)), "f": cost, "g": ca.vertcat(*gaps)}
    solver = ca.nlpsol("plan", "ipopt", problem, OPTIONS)

    state_bound = [1.5] * 4 + [RATE_LIMIT / RATE_UNIT] * 3 + [1] * len(body.wheels)
    bound = np.concatenate([np.tile(state_bound, KNOTS + 1), np.ones(u.numel())])
    coast = [start]
    for k in range(KNOTS):
        coast.append(step(coast[-1], 0, field[k : k + 2].T).full().ravel())
    began = time.process_time()
    found = solver(x0=np.concatenate([*coast, np.zeros(u.numel())]), lbx=-bound, ubx=bound, lbg=0, ubg=0)
    seconds = time.process_time() - began
    error = body.error(t, found["x"].full().ravel()[: x.numel()].reshape(KNOTS + 1, -1) * units)
    return {"seconds": seconds, "finalError": error[-1], "averageError": np.trapezoid(error, t) / t[-1]}


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("scenarios", type=Path)
    parser.add_argument("--count", type=int, help="plan only the first so many")
    args = parser.parse_args()
    print(json.dumps([plan(json.loads(line)) for line in args.scenarios.read_text().splitlines()[: args.count]]))
