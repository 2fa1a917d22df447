"""Plans one-goal scenarios by multiple shooting in CasADi: with Fatrop on derivatives compiled to C, or with IPOPT.

Takes a file with a scenario on each line; all must share their spacecraft, duration and kind of goal. Prints one JSON
list: for each, the CPU seconds of the solve alone and its errors. Fatrop needs a C compiler, and a minute the first time.
"""

import argparse
import hashlib
import json
import subprocess
import tempfile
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
STOPPING = {"print_level": 0, "tol": 1e-4, "max_iter": 1000}
COMPILED = Path(tempfile.gettempdir()) / "slewbench-compiled-peers"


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


def aim_of(goal: Json) -> Array:
    """The goal's quaternion, scalar first, or its direction and a zero."""
    if goal["type"] == "attitude":
        return np.roll(read_attitude(goal["attitude"]).as_quat(), 1)
    return np.array([*unit(goal["target"]["vector"]), 0])


class Shooting:
    """The program for one spacecraft. Its parameters are the start, the goal's aim and the field at the knots."""

    def __init__(self, scenario: Json) -> None:
        body = Body(scenario, World(scenario))
        goal, duration = scenario["goals"][0], scenario["duration_s"]
        limits = body.max_command * scenario.get("planner", {}).get("constraints", {}).get("control_limit_scale", 0.75)
        self.units = np.concatenate([np.ones(4), [RATE_UNIT] * 3, body.max_momentum])
        self.commands = len(limits)
        self.step = stepper(body, self.units, limits, duration / KNOTS)

        x, u, aim = ca.SX.sym("x", len(self.units)), ca.SX.sym("u", self.commands), ca.SX.sym("aim", 4)
        if goal["type"] == "attitude":
            off = 1 - ca.dot(x[:4], aim) ** 2 / ca.sumsqr(x[:4])
        else:
            off = (1 - ca.dot(to_body(x[:4], aim[:3]), body.axis(goal["axis"]))) / 2
        # About the error angle, rounded off under 0.03 rad.
        angle, spin = ca.sqrt(4 * off + 0.03**2), ca.sumsqr(x[4:7])
        torques = limits * np.array([TYPICAL_FIELD] * len(body.rods) + [1] * len(body.wheels))
        strength = np.maximum(1, torques * np.linalg.norm(body.compliance, 2) * duration**2 / 3000) ** 0.75
        on_the_way = (angle + 0.08 * spin + 0.0015 * ca.sumsqr(u * strength)) / KNOTS
        self.running = ca.Function("running", [x, u, aim], [on_the_way])
        self.final = ca.Function("final", [x, aim], [3 * angle + 0.5 * spin])

    def program(self, kind: type) -> Json:
        """Fatrop finds the stages only if variables and constraints come in order of time."""
        size = len(self.units)
        start, aim, field = kind.sym("start", size), kind.sym("aim", 4), kind.sym("field", 3, KNOTS + 1)
        state = kind.sym("x", size)
        variables, gaps, cost = [state], [], 0
        for k in range(KNOTS):
            command, following = kind.sym("u", self.commands), kind.sym("x", size)
            gaps.append(following - self.step(state, command, field[:, k : k + 2]))
            if k == 0:
                gaps.append(state - start)
            cost += self.running(state, command, aim)
            variables += [command, following]
            state = following
        parameters = ca.vertcat(start, aim, ca.vec(field))
        return {
            "x": ca.vertcat(*variables),
            "p": parameters,
            "f": cost + self.final(state, aim),
            "g": ca.vertcat(*gaps),
        }

    def ipopt(self) -> ca.Function:
        return ca.nlpsol(
            "plan", "ipopt", self.program(ca.SX), {"print_time": False, "ipopt": {**STOPPING, "sb": "yes"}}
        )

    def fatrop(self) -> ca.Function:
        options = {
            "print_time": False,
            "structure_detection": "auto",
            "equality": [True] * ((KNOTS + 1) * len(self.units)),
            "fatrop": {**STOPPING, "mu_init": 0.1},
        }
        pieces = "".join(function.serialize() for function in (self.step, self.running, self.final))
        library = COMPILED / f"{hashlib.sha1(pieces.encode()).hexdigest()}.so"
        if not library.exists():
            compile_derivatives(ca.nlpsol("plan", "fatrop", self.program(ca.MX), options), library)
        return ca.nlpsol("plan", "fatrop", str(library), options)


def compile_derivatives(solver: ca.Function, library: Path) -> None:
    generator = ca.CodeGenerator("derivatives.c")
    generator.add(solver.oracle())
    for name in solver.get_function():
        generator.add(solver.get_function(name))
    library.parent.mkdir(exist_ok=True)
    with tempfile.TemporaryDirectory(dir=library.parent) as folder:
        built = Path(folder) / library.name
        flags = ["-O2", "-march=native", "-shared", "-fPIC"]
        subprocess.run(["cc", *flags, generator.generate(f"{folder}/"), "-lm", "-o", built], check=True)
        built.replace(library)


def plan(scenario: Json, shooting: Shooting, solver: ca.Function) -> Json:
    world = World(scenario)
    body = Body(scenario, world)
    t = np.linspace(0, scenario["duration_s"], KNOTS + 1)
    field, size = world.field(t), len(shooting.units)
    coast = np.zeros((KNOTS + 1, size + shooting.commands))
    coast[0, :size] = body.initial_state() / shooting.units
    for k in range(KNOTS):
        coast[k + 1, :size] = shooting.step(coast[k, :size], 0, field[k : k + 2].T).full().ravel()
    bounds = np.ones_like(coast)
    bounds[:, :4], bounds[:, 4:7] = 1.5, RATE_LIMIT / RATE_UNIT
    # The last knot has no commands.
    count = coast.size - shooting.commands
    guess, bound = coast.ravel()[:count], bounds.ravel()[:count]
    parameters = np.concatenate([coast[0, :size], aim_of(scenario["goals"][0]), field.ravel()])

    began = time.process_time()
    found = solver(x0=guess, p=parameters, lbx=-bound, ubx=bound, lbg=0, ubg=0)
    seconds = time.process_time() - began
    error = body.error(t, np.resize(found["x"].full(), coast.shape)[:, :size] * shooting.units)
    return {"seconds": seconds, "finalError": error[-1], "averageError": np.trapezoid(error, t) / t[-1]}


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("scenarios", type=Path)
    parser.add_argument("--solver", choices=["fatrop", "ipopt"], default="fatrop")
    args = parser.parse_args()
    scenarios = [json.loads(line) for line in args.scenarios.read_text().splitlines()]
    shooting = Shooting(scenarios[0])
    solver = getattr(shooting, args.solver)()
    print(json.dumps([plan(scenario, shooting, solver) for scenario in scenarios]))
