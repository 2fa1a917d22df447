#!/usr/bin/env python3
"""Print the charge of Basilisk's battery on a tumbling spacecraft, as test/fixtures/reference/power.json."""

import json

import numpy as np
from Basilisk.architecture import messaging
from Basilisk.simulation import eclipse, simpleBattery, simplePowerSink, simpleSolarPanel, spacecraft
from Basilisk.utilities import SimulationBaseClass, macros, simIncludeGravBody

from world import MU, World

STEP_S, ROW_S, HOUR_S = 0.25, 120, 3600
POWER = {
    "panels": [
        {"normal": [0, 0, -1], "area_m2": 0.1, "efficiency": 0.27},
        {"normal": [0.6, 0.8, 0], "area_m2": 0.06, "efficiency": 0.3},
    ],
    "base_load_W": 6,
    "battery_Wh": 8,
    "initial_share": 0.9,
}
SCENARIO = {
    "start": "2026-03-01T00:00:00Z",
    "duration_s": 12000,
    "spacecraft": {"inertia_kg_m2": [[0.13, 0, 0], [0, 0.1, 0], [0, 0, 0.05]], "power": POWER},
    "orbit": {"type": "state", "position_km": [6900, 0, 0], "velocity_km_s": [0, 3.1, 7], "propagator": "kepler"},
    "initial": {"rate_deg_s": [0.3, -0.2, 0.4]},
    "simulation": {"controller": {"type": "none"}},
}


def main() -> None:
    sim = SimulationBaseClass.SimBaseClass()
    sim.CreateNewProcess("p").addTask(sim.CreateNewTask("t", macros.sec2nano(STEP_S)))
    body = spacecraft.Spacecraft()
    body.hub.mHub, body.hub.IHubPntBc_B = 12.0, SCENARIO["spacecraft"]["inertia_kg_m2"]
    body.hub.omega_BN_BInit = np.radians(SCENARIO["initial"]["rate_deg_s"])
    body.hub.r_CN_NInit = 1e3 * np.array(SCENARIO["orbit"]["position_km"])
    body.hub.v_CN_NInit = 1e3 * np.array(SCENARIO["orbit"]["velocity_km_s"])
    gravity = simIncludeGravBody.gravBodyFactory()
    earth = gravity.createEarth()
    earth.isCentralBody, earth.mu = True, MU
    gravity.addBodiesTo(body)

    sun = messaging.SpicePlanetStateMsg()
    planet = messaging.SpicePlanetStateMsg().write(messaging.SpicePlanetStateMsgPayload(PlanetName="earth"))
    shadow = eclipse.Eclipse()
    shadow.addSpacecraftToModel(body.scStateOutMsg)
    shadow.addPlanetToModel(planet)
    shadow.sunInMsg.subscribeTo(sun)
    sink = simplePowerSink.SimplePowerSink()
    sink.nodePowerOut = -POWER["base_load_W"]
    battery = simpleBattery.SimpleBattery()
    battery.storageCapacity = POWER["battery_Wh"] * HOUR_S
    battery.storedCharge_Init = POWER["initial_share"] * battery.storageCapacity
    panels = [simpleSolarPanel.SimpleSolarPanel() for _ in POWER["panels"]]
    for panel, given in zip(panels, POWER["panels"]):
        panel.setPanelParameters(given["normal"], given["area_m2"], given["efficiency"])
        panel.stateInMsg.subscribeTo(body.scStateOutMsg)
        panel.sunInMsg.subscribeTo(sun)
        panel.sunEclipseInMsg.subscribeTo(shadow.eclipseOutMsgs[0])
    for node in (*panels, sink):
        battery.addPowerNodeToModel(node.nodePowerOutMsg)
    for model in (body, shadow, *panels, sink, battery):
        sim.AddModelToTask("t", model)

    world, rows = World(SCENARIO), []
    for t in range(ROW_S, SCENARIO["duration_s"] + 1, ROW_S):
        sun.write(messaging.SpicePlanetStateMsgPayload(PositionVector=world.sun(np.array([t - ROW_S / 2]))[0]))
        if not rows:
            sim.InitializeSimulation()
        sim.ConfigureStopTime(macros.sec2nano(t))
        sim.ExecuteSimulation()
        rows.append([t, round(battery.batPowerOutMsg.read().storageLevel / HOUR_S, 5)])
    print(json.dumps({"scenario": SCENARIO, "t_s_and_battery_Wh": rows}))


if __name__ == "__main__":
    main()
