"""Read a folder of Slewbench's exports with other people's libraries, and print what they find as one line of JSON.

It also writes a folder named `theirs` with Generalized ADCS's save_data, for Slewbench to read.
"""

import json
import sys
from pathlib import Path

import numpy as np
from ADCS.helpers.save_and_load.save_and_load import load_data, save_data
from ccsds_ndm.ndm_io import NdmIo
from scipy.spatial.transform import Rotation


def body_axes(q1: float, q2: float, q3: float, qc: float) -> list[list[float]]:
    """The matrix that CCSDS 504.0 gives for a quaternion. It takes frame A to frame B, so its rows are B's axes."""
    return [
        [q1**2 - q2**2 - q3**2 + qc**2, 2 * (q1 * q2 + q3 * qc), 2 * (q1 * q3 - q2 * qc)],
        [2 * (q1 * q2 - q3 * qc), -(q1**2) + q2**2 - q3**2 + qc**2, 2 * (q2 * q3 + q1 * qc)],
    ]


def read_aem(path: Path) -> dict:
    (segment,) = NdmIo().from_path(path).body.segment
    last = segment.data.attitude_state[-1].quaternion_state
    q = last.quaternion
    return {
        "name": segment.metadata.object_name,
        "frames": [segment.metadata.ref_frame_a, segment.metadata.ref_frame_b],
        "rows": len(segment.data.attitude_state),
        "end": last.epoch,
        "axes": body_axes(q.q1, q.q2, q.q3, q.qc),
    }


def read_oem(path: Path) -> dict:
    (segment,) = NdmIo().from_path(path).body.segment
    first = segment.data.state_vector[0]
    return {
        "frame": segment.metadata.ref_frame,
        "rows": len(segment.data.state_vector),
        "start": first.epoch,
        "state": [part.value for part in (first.x, first.y, first.z, first.x_dot, first.y_dot, first.z_dot)],
    }


def read_folder(path: Path) -> dict:
    items = json.loads((path / "manifest.json").read_text("utf-8"))["items"]
    loaded = dict(zip((item["label"] for item in items), load_data(path), strict=True))
    with np.load(path / "arrays.npz", allow_pickle=False) as archive:
        same = archive.files == [item["key"] for item in items] and all(
            np.array_equal(archive[item["key"]], loaded[item["label"]], equal_nan=True) for item in items
        )
    return {
        "same": same,
        "info": [{"shape": list(array.shape), "dtype": str(array.dtype)} for array in loaded.values()],
        "axes": Rotation.from_quat(np.roll(loaded["attitude_wxyz"][-1], -1)).apply(np.eye(3)[:2]).tolist(),
    }


def read_csv(path: Path) -> dict:
    last = np.genfromtxt(path, delimiter=",", names=True)[-1]
    return {"axes": Rotation.from_quat([last[name] for name in ("qx", "qy", "qz", "qw")]).apply(np.eye(3)[:2]).tolist()}


def write_their_folder(path: Path) -> None:
    counting = np.arange(24).reshape(2, 3, 4)
    values = {
        "doubles": counting / 4,
        "gains": {"K": 1},
        "by columns": np.asfortranarray(counting, dtype=np.int32),
        "big-endian": counting.astype(">f4"),
        "integers": counting,
        "flags": np.array([True, False]),
        "one number": np.array(2.5),
        "nothing": np.zeros((0, 3)),
        "words": np.array(["a", "b"]),
    }
    save_data(None, *values.values(), labels=values.keys(), path=path)


folder = Path(sys.argv[1])
write_their_folder(folder / "theirs")
found = {
    "aem": read_aem(folder / "turn.aem"),
    "oem": read_oem(folder / "turn.oem"),
    "csv": read_csv(folder / "turn.csv"),
    "compressed": read_folder(folder / "compressed"),
    "stored": read_folder(folder / "stored"),
}
print(json.dumps(found))
