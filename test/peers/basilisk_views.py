#!/usr/bin/env python3
"""What Basilisk sees of the Earth and the Sun from a spacecraft. Prints test/fixtures/reference/views.json."""

import json

import numpy as np
from Basilisk.architecture import messaging as M
from Basilisk.simulation import albedo, boreAngCalc, spacecraftLocation
from Basilisk.utilities import SimulationBaseClass
from scipy.spatial.transform import Rotation

from basilisk_sensors import SUN_DISTANCE, body_at
from world import EARTH_RADIUS, unit

ALBEDO, ALBEDO_GRID = 0.3, (720, 1440)
FAR_M = 1e9


def run(*models):
    sim = SimulationBaseClass.SimBaseClass()
    sim.CreateNewProcess("p").addTask(sim.CreateNewTask("t", 1))
    for model in models:
        sim.AddModelToTask("t", model)
    sim.InitializeSimulation()
    sim.ConfigureStopTime(0)
    sim.ExecuteSimulation()


def state_at(position, mrp=(0, 0, 0)):
    payload = M.SCStatesMsgPayload(r_BN_N=list(position), v_BN_N=[1e3, 2e3, 7e3], sigma_BN=list(mrp))
    return M.SCStatesMsg().write(payload)


def angle_to(body, state, axis):
    gauge = boreAngCalc.BoreAngCalc()
    gauge.boreVec_B = unit(axis).tolist()
    gauge.scStateInMsg.subscribeTo(state)
    gauge.celBodyInMsg.subscribeTo(body)
    run(gauge)
    return gauge.angOutMsg.read().missAngle


def limb_angle(position):
    """From the nadir: where Basilisk's line of sight to something far away stops being blocked by the Earth."""
    nadir, side = -unit(position), unit(np.cross(position, [0, 0, 1]))
    low, high = 0.0, np.pi / 2
    for _ in range(36):
        middle = (low + high) / 2
        here, there = state_at(position), state_at(position + FAR_M * (np.cos(middle) * nadir + np.sin(middle) * side))
        sight = spacecraftLocation.SpacecraftLocation()
        sight.rEquator = EARTH_RADIUS
        sight.primaryScStateInMsg.subscribeTo(here)
        sight.addSpacecraftToModel(there)
        run(sight)
        low, high = (low, middle) if sight.accessOutMsgs[0].read().hasAccess else (middle, high)
    return high


def earthshine(earth, sun, state, axes):
    shine = albedo.Albedo()
    shine.spacecraftStateInMsg.subscribeTo(state)
    shine.sunPositionInMsg.subscribeTo(sun)
    shine.addPlanetandAlbedoAverageModel(earth, ALBEDO, *ALBEDO_GRID)
    for axis in axes:
        shine.addInstrumentConfig(np.pi / 2, unit(axis), [0, 0, 0])
    run(shine)
    return [shine.albOutMsgs[i].read().albedoAtInstrument for i in range(len(axes))]


def view(random, altitude, sun_zenith_deg):
    up, axis, other = (np.round(unit(random.normal(size=3)), 4) for _ in range(3))
    position, mrp = np.round((EARTH_RADIUS + altitude) * unit(up)), np.round(0.7 * unit(random.normal(size=3)), 4)
    side = unit(np.cross(up, other))
    to_sun = np.round(Rotation.from_rotvec(sun_zenith_deg * side, degrees=True).apply(unit(up)), 6)
    state, earth = state_at(position, mrp), body_at("earth", [0, 0, 0])
    sun = body_at("sun", position + SUN_DISTANCE * unit(to_sun))

    tilts = [0, 30, 60, 90, 120, 180]
    inertial = Rotation.from_rotvec(np.outer(tilts, side), degrees=True).apply(-unit(up))
    cells = np.round(Rotation.from_mrp(mrp).inv().apply(inertial), 6)
    return {
        "position_m": position.tolist(),
        "mrp": mrp.tolist(),
        "sun": to_sun.tolist(),
        "sun_zenith_deg": sun_zenith_deg,
        "axis": axis.tolist(),
        "nadir": [np.cos(angle_to(earth, state, each)) for each in np.eye(3)],
        "axis_to_nadir_rad": angle_to(earth, state, axis),
        "axis_to_sun_rad": angle_to(sun, state, axis),
        "nadir_to_limb_rad": limb_angle(position),
        "cells": [
            {"tilt_deg": tilt, "axis": cell.tolist(), "earthshine": light}
            for tilt, cell, light in zip(tilts, cells, earthshine(earth, sun, state, cells))
        ],
    }


def main():
    random = np.random.default_rng(1)
    places = [(500e3, zenith) for zenith in (0, 30, 60, 85, 130)] + [(350e3, 20), (800e3, 45), (2000e3, 10)]
    print(json.dumps([view(random, *place) for place in places]))


if __name__ == "__main__":
    main()
