#!/usr/bin/env python3
"""Basilisk's sensor models. Run alone, it prints their faultless readings as test/fixtures/reference/sensors.json."""

import json

import numpy as np
from Basilisk.architecture import messaging as M
from Basilisk.fswAlgorithms import sunlineUKF
from Basilisk.simulation import (
    albedo,
    coarseSunSensor,
    eclipse,
    imuSensor,
    magneticFieldCenteredDipole,
    magnetometer,
    simpleNav,
    starTracker,
)
from Basilisk.utilities import SimulationBaseClass

from world import EARTH_RADIUS, unit

SUN_DISTANCE = 149597870700.0
ALBEDO_GRID = (18, 36)
"""Cells of latitude and longitude: a hundredth as many as Basilisk's default, so that its Earthshine is quick."""


def body_at(name, position):
    payload = M.SpicePlanetStateMsgPayload(PositionVector=list(position), PlanetName=name, J20002Pfix=np.eye(3))
    return M.SpicePlanetStateMsg().write(payload)


def sun_cell(axis, state, sun):
    cell = coarseSunSensor.CoarseSunSensor()
    cell.fov, cell.scaleFactor, cell.nHat_B = np.pi / 2, 1.0, unit(axis)
    cell.stateInMsg.subscribeTo(state)
    cell.sunInMsg.subscribeTo(sun)
    return cell


def add_coarse_suite(add, state, sensors):
    """A gyro, a magnetometer, Sun cells, and the filter that Basilisk has for these. Returns what must be kept alive."""
    sun, earth = body_at("sun", [SUN_DISTANCE, 0, 0]), body_at("earth", [0, 0, 0])
    first = {sensor["type"]: sensor for sensor in reversed(sensors)}
    gyro = add(imuSensor.ImuSensor())
    gyro.PMatrixGyro = np.eye(3) * np.radians(first["gyro"]["noise_deg_sqrt_s"])
    gyro.scStateInMsg.subscribeTo(state)
    field = add(magneticFieldCenteredDipole.MagneticFieldCenteredDipole())
    field.g10, field.g11, field.h11, field.planetRadius = -2.94e-5, -1.4e-6, 4.5e-6, EARTH_RADIUS
    field.addSpacecraftToModel(state)
    compass = add(magnetometer.Magnetometer())
    compass.scaleFactor, compass.senNoiseStd = 1.0, [first["magnetometer"]["noise_T"]] * 3
    compass.stateInMsg.subscribeTo(state)
    compass.magInMsg.subscribeTo(field.envOutMsgs[0])
    shadow = add(eclipse.Eclipse())
    shadow.addSpacecraftToModel(state)
    shadow.addPlanetToModel(earth)
    shadow.sunInMsg.subscribeTo(sun)

    settings = [sensor for sensor in sensors if sensor["type"] == "sun_cell"]
    cells = [sun_cell(sensor["axis"], state, sun) for sensor in settings]
    shine = add(albedo.Albedo()) if settings[0].get("albedo") else None
    if shine:
        shine.spacecraftStateInMsg.subscribeTo(state)
        shine.sunPositionInMsg.subscribeTo(sun)
        shine.addPlanetandAlbedoAverageModel(earth, settings[0]["albedo"], *ALBEDO_GRID)
    array = add(coarseSunSensor.CSSConstellation())
    for i, (cell, sensor) in enumerate(zip(cells, settings)):
        cell.senNoiseStd = sensor["noise"]
        cell.sunEclipseInMsg.subscribeTo(shadow.eclipseOutMsgs[0])
        if shine:
            shine.addInstrumentConfig(np.pi / 2, unit(sensor["axis"]), [0, 0, 0])
            cell.albedoInMsg.subscribeTo(shine.albOutMsgs[i])
        array.appendCSS(cell)

    layout = M.CSSConfigMsgPayload(nCSS=len(cells))
    layout.cssVals = [M.CSSUnitConfigMsgPayload(nHat_B=unit(s["axis"]).tolist(), CBias=1.0) for s in settings]
    layout_message = M.CSSConfigMsg().write(layout)
    kalman = add(sunlineUKF.sunlineUKF())
    kalman.alpha, kalman.beta, kalman.kappa = 0.02, 2.0, 0.0
    kalman.state, kalman.covar = [1.0, 0, 0, 0, 0, 0], np.diag([0.4] * 3 + [0.04] * 3).ravel().tolist()
    kalman.qNoise, kalman.qObsVal = np.diag([1e-4] * 3 + [1e-6] * 3).ravel().tolist(), settings[0]["noise"] ** 2
    kalman.cssDataInMsg.subscribeTo(array.constellationOutMsg)
    kalman.cssConfigInMsg.subscribeTo(layout_message)
    return sun, earth, cells, layout_message


def readings(case):
    sim = SimulationBaseClass.SimBaseClass()
    sim.CreateNewProcess("p").addTask(sim.CreateNewTask("t", 1))
    motion = {"sigma_BN": case["mrp"], "omega_BN_B": case["rate_rad_s"]}
    place = {"r_BN_N": case["position_m"], "v_BN_N": case["velocity_m_s"]}
    state = M.SCStatesMsg().write(M.SCStatesMsgPayload(**motion, **place))
    sun = body_at("sun", np.add(case["position_m"], SUN_DISTANCE * unit(case["sun"])))
    field = M.MagneticFieldMsg().write(M.MagneticFieldMsgPayload(magField_N=case["field_T"]))

    gyro, compass, tracker = imuSensor.ImuSensor(), magnetometer.Magnetometer(), starTracker.StarTracker()
    cell, navigation = sun_cell(case["axis"], state, sun), simpleNav.SimpleNav()
    compass.scaleFactor = 1.0
    compass.stateInMsg.subscribeTo(state)
    compass.magInMsg.subscribeTo(field)
    navigation.sunStateInMsg.subscribeTo(sun)
    for model in (gyro, tracker, navigation):
        model.scStateInMsg.subscribeTo(state)
    for model in (gyro, compass, tracker, cell, navigation):
        sim.AddModelToTask("t", model)
    sim.InitializeSimulation()
    sim.ConfigureStopTime(2)
    sim.ExecuteSimulation()
    fix = navigation.transOutMsg.read()
    return {
        "gyro": list(gyro.sensorOutMsg.read().AngVelPlatform),
        "magnetometer": list(compass.tamDataOutMsg.read().tam_S),
        "sun_cell": [cell.sensedValue],
        "sun_sensor": list(navigation.attOutMsg.read().vehSunPntBdy),
        "star_tracker": list(tracker.sensorOutMsg.read().qInrtl2Case),
        "gps": [*fix.r_BN_N, *fix.v_BN_N],
    }


def main():
    random = np.random.default_rng(1)
    sizes = {
        "mrp": 0.7,
        "rate_rad_s": 0.02,
        "position_m": 6.9e6,
        "velocity_m_s": 7600,
        "field_T": 3e-5,
        "sun": 1,
        "axis": 1,
    }
    cases = [
        {name: (size * np.round(unit(random.normal(size=3)), 4)).tolist() for name, size in sizes.items()}
        for _ in range(8)
    ]
    print(json.dumps([{**case, "readings": readings(case)} for case in cases]))


if __name__ == "__main__":
    main()
