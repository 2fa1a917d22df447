"""Print the reference values of test/fixtures/reference/events.json, as Skyfield finds them."""

import json
from pathlib import Path

import numpy as np
import skyfield_data
from skyfield.api import EarthSatellite, Star, load, load_file, wgs84
from skyfield.nutationlib import iau2000b_radians
from skyfield.searchlib import find_discrete

DAY_S = 86400
EARTH_RADIUS_KM, SUN_RADIUS_KM = 6378.137, 695700
START = (2026, 3, 1)
SITES = [(78.23, 15.41, 500), (-52.94, -70.85, 0), (41.9, 12.5, 20), (0.5, 179.9, 3000)]
STAR = {"ra_deg": 101.287, "dec_deg": -16.716}
# Made-up satellites: inclination, node, eccentricity, perigee, mean anomaly and revolutions a day.
ORBITS = {
    "sun-synchronous": (97.48, 320, 0.001, 90, 10, 15.14),
    "low and inclined": (51.6, 100, 0.0005, 0, 200, 15.9),
    "Molniya": (63.4, 150, 0.72, 270, 30, 2.006),
    "grazing the shadow": (97.8, 48.0, 0.001, 90, 0, 14.9),
}

timescale = load.timescale(delta_t=69.184)  # UT1 = UTC, as in Slewbench
planets = load_file(Path(skyfield_data.__file__).parent / "data" / "de421.bsp")
earth = planets["earth"]
start = timescale.utc(*START)
end = start + 1


def two_lines(inclination, node, eccentricity, perigee, anomaly, motion) -> list[str]:
    lines = [
        "1 99999U 26001A   26060.00000000  .00000000  00000-0  00000-0 0  999",
        f"2 99999 {inclination:8.4f} {node:8.4f} {round(eccentricity * 1e7):07} {perigee:8.4f} {anomaly:8.4f} {motion:11.8f}    1",
    ]
    return [line + str(sum(int(c) if c.isdigit() else c == "-" for c in line) % 10) for line in lines]


def seconds(t) -> float:
    return round(float(t - start) * DAY_S, 3)


def spans(holds) -> list[list[float]]:
    def quickly(t):
        t._nutation_angles_radians = iau2000b_radians(t)  # good to a milliarcsecond, and as Skyfield's own searches do
        return holds(t)

    quickly.step_days = 5 / DAY_S
    edges = [0] * int(holds(timescale.tt_jd([start.tt]))[0]) + [
        seconds(t) for t in find_discrete(start, end, quickly)[0]
    ]
    edges += [DAY_S] * (len(edges) % 2)
    return [edges[i : i + 2] for i in range(0, len(edges), 2)]


def above_limb(satellite, t, sight_km):
    position = satellite.at(t).position.km
    radius, distance = np.linalg.norm(position, axis=0), np.linalg.norm(sight_km, axis=0)
    return np.arccos(-np.sum(position * sight_km, axis=0) / radius / distance) - np.arcsin(EARTH_RADIUS_KM / radius)


def sight(satellite, body, t):
    return (planets[body] - earth - satellite).at(t).position.km


def shadow(satellite, edge):
    def holds(t):
        sun = sight(satellite, "sun", t)
        return above_limb(satellite, t, sun) < edge * np.arcsin(SUN_RADIUS_KM / np.linalg.norm(sun, axis=0))

    return spans(holds)


def access(satellite, site, least_deg, least_sun_deg=None) -> dict:
    place = wgs84.latlon(*site)

    def elevation(t):
        return (satellite - place).at(t).altaz()[0].degrees

    def holds(t):
        is_lit = least_sun_deg is None or (planets["sun"] - earth - place).at(t).altaz()[0].degrees > least_sun_deg
        return (elevation(t) > least_deg) & is_lit

    windows = []
    for rise, fall in spans(holds):
        low, high = rise, fall
        for _ in range(4):
            times = np.linspace(low, high, 60)
            heights = elevation(start + times / DAY_S)
            top = heights.argmax()
            low, high = times[max(top - 1, 0)], times[min(top + 1, 59)]
        windows.append([rise, fall, round(times[top], 3), round(heights[top], 6)])
    return {"site": site, "min_elevation_deg": least_deg, "min_sun_elevation_deg": least_sun_deg, "windows": windows}


def events(name: str) -> dict:
    lines = two_lines(*ORBITS[name])
    satellite = EarthSatellite(*lines, ts=timescale)
    star = earth.at(start).observe(Star(ra_hours=STAR["ra_deg"] / 15, dec_degrees=STAR["dec_deg"])).position.km
    found = [access(satellite, site, least) for site, least in zip(SITES, (0, 10, 5, 0))]
    found.append(access(satellite, SITES[0], 5, 2))
    # A grazing window: the limit is just under the peak of a whole one.
    peaks = [window[3] for window in found[2]["windows"] if window[0] < window[2] < window[1]]
    found.append(access(satellite, SITES[2], round(min(peaks) - 0.02, 3)))
    return {
        "name": name,
        "lines": lines,
        "penumbra": shadow(satellite, 1),
        "umbra": shadow(satellite, -1),
        "sunlit": spans(lambda t: satellite.at(t).is_sunlit(planets)),
        "moon": spans(lambda t: above_limb(satellite, t, sight(satellite, "moon", t)) > 0),
        "star": spans(lambda t: above_limb(satellite, t, star[:, None]) > 0),
        "access": found,
    }


if __name__ == "__main__":
    print(json.dumps({"start": start.utc_iso(), "star": STAR, "orbits": [events(name) for name in ORBITS]}))
