"""Writes the run folder that test/core/runFolder/pickledOrbits.test.ts reads, with Generalized ADCS's own save_data.

Usage: write_gadcs_folder.py FOLDER
"""

import json
import os
import sys
from pathlib import Path

import numpy as np
import skyfield_data
from ADCS.helpers.save_and_load.save_and_load import save_data
from ADCS.orbits.ephemeris import Ephemeris
from ADCS.orbits.orbit import Orbit
from ADCS.orbits.orbital_state import Orbital_State

SECONDS_PER_CENTURY = 36525 * 86400
START = 0.26

os.environ["ADCS_EPHEMERIS_PATH"] = str(Path(skyfield_data.__file__).parent / "data/de421.bsp")
first = Orbital_State(Ephemeris(), START, np.array([7000.0, 0, 0]), np.array([0, 4.7, 5.9]))
orbit = Orbit(first, START + 300 / SECONDS_PER_CENTURY, dt=30, verbose=False)
states = list(orbit.states.values())
folder = Path(sys.argv[1])
save_data(None, states, np.arange(3.0), states[::2], labels=["truth", "gain", "coarse"], path=folder)

manifest = json.loads((folder / "manifest.json").read_text())
(folder / "manifest.json").write_text(json.dumps({**manifest, "directory": "", "python": ""}, indent=2))
print("The first state is at", states[0].datetime, "UTC")
