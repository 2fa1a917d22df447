#!/usr/bin/env python3
"""Print Basilisk's disturbance torques at seeded random states, as test/fixtures/reference/torques.json."""

import json

import numpy as np
from Basilisk.architecture import messaging
from Basilisk.simulation import GravityGradientEffector, facetDragDynamicEffector, facetSRPDynamicEffector, spacecraft
from Basilisk.utilities import SimulationBaseClass, simIncludeGravBody

from world import MU, Array, Json, unit

EARTH_SPIN = np.array([0, 0, 7.292115e-5])
INERTIA = [[0.13, 0.004, -0.002], [0.004, 0.1, 0.003], [-0.002, 0.003, 0.05]]
CENTER_OF_MASS = np.array([0.01, -0.02, 0.03])
SOLAR_FLUX = 1368
"""In W/m². The facet model does not use the 1361 of Basilisk's own astroConstants."""

random = np.random.default_rng(1)


def draw(length: float) -> Array:
    return np.round(length * unit(random.normal(size=3)), 4)


def random_face() -> Json:
    area, drag, specular, diffuse = np.round(random.uniform([0.01, 2, 0, 0], [0.1, 2.6, 0.5, 0.5]), 3).tolist()
    place = {"normal": draw(1).tolist(), "center_m": draw(0.15).tolist()}
    return {"area_m2": area, **place, "drag_coefficient": drag, "specular": specular, "diffuse": diffuse}


def torques(faces: list[Json], case: Json) -> Json:
    sim = SimulationBaseClass.SimBaseClass()
    sim.CreateNewProcess("p").addTask(sim.CreateNewTask("t", 1))
    body = spacecraft.Spacecraft()
    body.hub.mHub, body.hub.IHubPntBc_B, body.hub.sigma_BNInit = 12.0, INERTIA, case["mrp"]
    body.hub.r_CN_NInit, body.hub.v_CN_NInit = case["position_m"], case["velocity_m_s"]
    gravity = simIncludeGravBody.gravBodyFactory()
    earth = gravity.createEarth()
    earth.isCentralBody, earth.mu = True, MU
    gravity.addBodiesTo(body)

    gradient = GravityGradientEffector.GravityGradientEffector()
    gradient.addPlanetName(earth.planetName)
    air = messaging.AtmoPropsMsg().write(messaging.AtmoPropsMsgPayload(neutralDensity=case["density_kg_m3"]))
    wind = messaging.WindMsg().write(messaging.WindMsgPayload(v_air_N=np.cross(EARTH_SPIN, case["position_m"])))
    drag = facetDragDynamicEffector.FacetDragDynamicEffector()
    drag.atmoDensInMsg.subscribeTo(air)
    drag.windVelInMsg.subscribeTo(wind)
    sun_position = np.add(case["position_m"], case["to_sun_m"])
    sun = messaging.SpicePlanetStateMsg().write(messaging.SpicePlanetStateMsgPayload(PositionVector=sun_position))
    light = facetSRPDynamicEffector.FacetSRPDynamicEffector()
    light.sunInMsg.subscribeTo(sun)
    light.setNumFacets(len(faces))
    for face in faces:
        normal, arm = unit(face["normal"]), face["center_m"] - CENTER_OF_MASS
        drag.addFacet(face["area_m2"], face["drag_coefficient"], normal, arm)
        light.addFacet(face["area_m2"], np.eye(3), normal, normal, arm, face["diffuse"], face["specular"])

    effectors = {"gravityGradientTorque": gradient, "dragTorque": drag, "solarTorque": light}
    for effector in effectors.values():
        body.addDynamicEffector(effector)
        sim.AddModelToTask("t", effector)
    sim.AddModelToTask("t", body)
    sim.InitializeSimulation()
    sim.ConfigureStopTime(1)
    sim.ExecuteSimulation()
    return {name: np.ravel(effector.torqueExternalPntB_B).tolist() for name, effector in effectors.items()}


def main() -> None:
    faces = [random_face() for _ in range(7)]
    cases = [
        {
            "mrp": draw(random.uniform()).tolist(),
            "position_m": draw(random.uniform(6.7e6, 7.4e6)).tolist(),
            "velocity_m_s": draw(7600).tolist(),
            "to_sun_m": np.round(draw(random.uniform(1.47e11, 1.52e11))).tolist(),
            "density_kg_m3": 2e-12,
        }
        for _ in range(8)
    ]
    reference = {
        "solar_flux_W_m2": SOLAR_FLUX,
        "spacecraft": {"inertia_kg_m2": INERTIA, "center_of_mass_m": CENTER_OF_MASS.tolist(), "faces": faces},
        "cases": [{**case, "torques_N_m": torques(faces, case)} for case in cases],
    }
    print(json.dumps(reference))


if __name__ == "__main__":
    main()
