#!/usr/bin/env python3
"""Fly a Slewbench scenario in Basilisk; print the CPU seconds of its run."""

import time

import numpy as np
from Basilisk.architecture import messaging as M
from Basilisk.fswAlgorithms import (
    attTrackingError,
    hillPoint,
    inertial3D,
    mrpFeedback,
    mrpSteering,
    rateServoFullNonlinear,
    rwMotorTorque,
    rwMotorVoltage,
)
from Basilisk.simulation import extForceTorque, motorVoltageInterface, reactionWheelStateEffector, simpleNav, spacecraft
from Basilisk.utilities import SimulationBaseClass, macros, simIncludeGravBody, simIncludeRW
from scipy.spatial.transform import Rotation

from basilisk_sensors import add_coarse_suite
from body import read_attitude
from driver import main, state_names
from world import MU, state_from_elements


def fly(s, exact_times):
    """Basilisk's own thinning drifts by a step after a 1 ns start; a timing run can live with that."""
    craft, options, initial = s["spacecraft"], s["simulation"], s.get("initial", {})
    gains, goal, wheels = options["controller"], s["goals"][0], craft.get("wheels", [])
    delayed = options.get("command_delay_steps", 0) == 1
    sim = SimulationBaseClass.SimBaseClass()
    # Starting at 1 ns keeps the controllers from mistaking their second call for the first.
    sim.CreateNewProcess("p").addTask(sim.CreateNewTask("t", macros.sec2nano(options["step_s"]), FirstStart=1))
    kept = []

    def add(model, priority=-1):
        kept.append(model)
        sim.AddModelToTask("t", model, priority)
        return model

    body = add(spacecraft.Spacecraft(), 100)
    actuator_priority = 90 if delayed else 110
    body.hub.mHub = float(craft["mass_kg"])
    body.hub.IHubPntBc_B = [[float(v) for v in row] for row in craft["inertia_kg_m2"]]
    body.hub.sigma_BNInit = read_attitude(initial["attitude"]).as_mrp().tolist()
    body.hub.omega_BN_BInit = np.radians(initial["rate_deg_s"]).tolist()
    state = state_from_elements(s["orbit"])
    body.hub.r_CN_NInit, body.hub.v_CN_NInit = state[:3].tolist(), state[3:].tolist()
    gravity = simIncludeGravBody.gravBodyFactory()
    earth = gravity.createEarth()
    earth.isCentralBody, earth.mu = True, MU
    gravity.addBodiesTo(body)

    if torque := options.get("disturbances", {}).get("constant_torque_N_m"):
        outside = add(extForceTorque.ExtForceTorque(), 110)
        outside.extTorquePntB_B = [[float(v)] for v in torque]
        body.addDynamicEffector(outside)

    if sensors := craft.get("sensors"):
        kept.append(add_coarse_suite(add, body.scStateOutMsg, sensors))

    nav = add(simpleNav.SimpleNav())
    nav.scStateInMsg.subscribeTo(body.scStateOutMsg)
    error = attTrackingError.attTrackingError()
    target = read_attitude(goal["attitude"]).as_mrp()
    if goal.get("frame") == "orbit":
        reference = add(hillPoint.hillPoint())
        reference.transNavInMsg.subscribeTo(nav.transOutMsg)
        error.sigma_R0R = (-target).tolist()
    else:
        reference = add(inertial3D.inertial3D())
        reference.sigma_R0N = target.tolist()
    add(error)
    error.attNavInMsg.subscribeTo(nav.attOutMsg)
    error.attRefInMsg.subscribeTo(reference.attRefOutMsg)

    if gains["type"] == "mrp_feedback":
        law = add(mrpFeedback.mrpFeedback())
        law.K = gains["K"]
    else:
        steering = add(mrpSteering.mrpSteering())
        steering.K1, steering.K3, steering.omega_max = gains["K1"], gains["K3"], np.radians(gains["max_rate_deg_s"])
        steering.ignoreOuterLoopFeedforward = int(not gains["feed_forward"])
        steering.guidInMsg.subscribeTo(error.attGuidOutMsg)
        law = add(rateServoFullNonlinear.rateServoFullNonlinear())
        law.rateSteeringInMsg.subscribeTo(steering.rateCmdOutMsg)
    law.P, law.Ki, law.integralLimit = gains["P"], gains.get("Ki", -1), gains.get("integral_limit", 0)
    law.knownTorquePntB_B = [float(v) for v in gains.get("known_torque_N_m", [0, 0, 0])]
    law.guidInMsg.subscribeTo(error.attGuidOutMsg)
    vehicle = M.VehicleConfigMsg().write(
        M.VehicleConfigMsgPayload(ISCPntB_B=np.ravel(craft["inertia_kg_m2"]).astype(float).tolist())
    )
    law.vehConfigInMsg.subscribeTo(vehicle)

    if wheels:
        factory = simIncludeRW.rwFactory()
        for wheel, rpm in zip(wheels, initial["wheel_speeds_rpm"]):
            friction = wheel.get("friction", {})
            factory.create(
                "custom",
                np.array(wheel["axis"], float),
                Js=float(wheel["inertia_kg_m2"]),
                Omega=float(rpm),
                u_max=float(wheel["max_torque_N_m"]),
                useRWfriction=True,
                fCoulomb=float(friction.get("coulomb_N_m", 0)),
                cViscous=float(friction.get("viscous_N_m_s", 0)),
                Omega_max=wheel["max_momentum_N_m_s"] / wheel["inertia_kg_m2"] / macros.RPM,
            )
        rotors = add(reactionWheelStateEffector.ReactionWheelStateEffector(), actuator_priority)
        factory.addToSpacecraft("wheels", rotors, body)
        layout = factory.getConfigMessage()
        status = M.RWAvailabilityMsg().write(
            M.RWAvailabilityMsgPayload(wheelAvailability=[int(not w.get("available", True)) for w in wheels])
        )
        law.rwSpeedsInMsg.subscribeTo(rotors.rwSpeedOutMsg)
        share = add(rwMotorTorque.rwMotorTorque())
        share.controlAxes_B = np.eye(3).ravel().tolist()
        share.vehControlInMsg.subscribeTo(law.cmdTorqueOutMsg)
        for model in (law, share):
            model.rwParamsInMsg.subscribeTo(layout)
            model.rwAvailInMsg.subscribeTo(status)
        command = share.rwMotorTorqueOutMsg
        if "voltage" in wheels[0]:
            volts = add(rwMotorVoltage.rwMotorVoltage())
            volts.VMin, volts.VMax = wheels[0]["voltage"]["min_V"], wheels[0]["voltage"]["max_V"]
            volts.torqueInMsg.subscribeTo(command)
            volts.rwParamsInMsg.subscribeTo(layout)
            drive = add(motorVoltageInterface.MotorVoltageInterface())
            drive.setGains(np.array([w["voltage"]["gain_N_m_per_V"] for w in wheels]))
            drive.motorVoltageInMsg.subscribeTo(volts.voltageOutMsg)
            command = drive.motorTorqueOutMsg
        rotors.rwMotorCmdInMsg.subscribeTo(command)
    else:
        torquer = add(extForceTorque.ExtForceTorque(), actuator_priority)
        torquer.cmdTorqueInMsg.subscribeTo(law.cmdTorqueOutMsg)
        body.addDynamicEffector(torquer)

    every = 0 if exact_times else macros.sec2nano(options["record_every_s"])
    truth, guidance = add(body.scStateOutMsg.recorder(every)), add(error.attGuidOutMsg.recorder(every))
    speeds = add(rotors.rwSpeedOutMsg.recorder(every)) if wheels else None
    sim.InitializeSimulation()
    sim.ConfigureStopTime(macros.sec2nano(s["duration_s"]) + 1)
    began = time.process_time()
    sim.ExecuteSimulation()
    took = time.process_time() - began

    momenta = (
        speeds.wheelSpeeds[:, : len(wheels)] * [w["inertia_kg_m2"] for w in wheels]
        if wheels
        else np.zeros((len(truth.times()), 0))
    )
    rows = np.column_stack(
        [
            np.round(truth.times() * 1e-9, 6),
            np.roll(Rotation.from_mrp(truth.sigma_BN).as_quat(), 1, axis=1),
            truth.omega_BN_B,
            momenta,
            np.degrees(4 * np.arctan(np.linalg.norm(guidance.sigma_BR, axis=1))),
            truth.r_BN_N / 1e3,
        ]
    )
    names = [
        *state_names(len(wheels)),
        "error_deg",
        "x_km",
        "y_km",
        "z_km",
    ]
    return names, rows[:: round(options["record_every_s"] / options["step_s"]) if exact_times else 1], took


if __name__ == "__main__":
    main(__doc__, fly)
