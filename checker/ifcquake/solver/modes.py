"""Natural modes from the flexibility at the freedoms that have mass."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ifcquake.common.arrays import Flags, Floats
from ifcquake.solver.model import RZ, UX, UY
from ifcquake.solver.system import System

_DIRECT_LIMIT = 150  # up to this many mass freedoms, every mode is found
_LANCZOS_STEPS = 120
_LANCZOS_MASS = 0.95  # stop once the converged modes hold this share of the mass each way
_CONVERGED = 1e-3  # residual over eigenvalue; the period's error is about its square


@dataclass(frozen=True, eq=False)
class Modes:
    """Mass-normalised modes, longest first. The three columns of `participation` are x, y and turning about z.

    A mode that is not `converged` is a Ritz vector: it stands for several higher modes and carries their mass.
    """

    periods: Floats
    shapes: Floats
    participation: Floats
    mass_ratios: Floats
    converged: Flags

    def peak_displacements(self, axis: int, accelerations: Floats) -> Floats:
        """Each mode's peak displacements, given its spectral acceleration along an axis."""
        return self.shapes * (self.participation[:, axis] * accelerations * (self.periods / (2 * np.pi)) ** 2)


def find_modes(system: System, masses: Floats, rigid_period: float = 0.0) -> Modes:
    """`masses` has six entries for each node. Modes shorter than `rigid_period` need not be told apart."""
    massive = np.flatnonzero(masses.ravel() > 0)
    root = np.sqrt(masses.ravel()[massive])[:, None]
    ground = root * _rigid_motions(system.model.points, masses)[massive]

    def deflect(vectors: Floats) -> Floats:
        loads = np.zeros((masses.size, vectors.shape[1]))
        loads[massive] = root * vectors
        return system.solve(loads)

    def observe(deflections: Floats) -> Floats:
        return root * deflections[massive]

    if len(massive) <= _DIRECT_LIMIT:
        basis: Floats = np.eye(len(massive))
        loads = (root.ravel(), (massive, np.arange(len(massive))))
        deflections = system.solve_few(sparse.csr_matrix(loads, shape=(masses.size, len(massive))))
    else:
        basis, deflections = _lanczos(deflect, observe, ground, rigid_period)
    values, mix, converged = _ritz(basis, observe(deflections))
    mix = _align_twins(values, mix, basis.T @ ground)
    participation = mix.T @ (basis.T @ ground)
    totals = (ground**2).sum(axis=0)
    ratios = participation**2 / np.where(totals > 0, totals, 1.0)
    return Modes(2 * np.pi * np.sqrt(values), deflections @ (mix / values), participation, ratios, converged)


def _rigid_motions(points: Floats, masses: Floats) -> Floats:
    weights = masses[:, UX] + masses[:, UY]
    arm = points - weights @ points / weights.sum()
    motions = np.zeros((len(points), 6, 3))
    motions[:, UX, 0] = motions[:, UY, 1] = motions[:, RZ, 2] = 1.0
    motions[:, UX, 2], motions[:, UY, 2] = -arm[:, 1], arm[:, 0]
    return motions.reshape(-1, 3)


def _ritz(basis: Floats, images: Floats) -> tuple[Floats, Floats, Flags]:
    projected = basis.T @ images
    values, mix = np.linalg.eigh((projected + projected.T) / 2)
    moving = np.flatnonzero(values > 1e-14 * values[-1])[::-1]
    values, mix = values[moving], mix[:, moving]
    residuals = np.linalg.norm(images @ mix - basis @ mix * values, axis=0)
    return values, mix, residuals <= _CONVERGED * values


def _lanczos(
    deflect: Callable[[Floats], Floats], observe: Callable[[Floats], Floats], ground: Floats, rigid_period: float
) -> tuple[Floats, Floats]:
    """Block Lanczos started from the ground motions, so that the basis holds all of the mass from the first step."""
    # Room for every step, by columns, so that memory is touched only as it is filled.
    all_basis, all_images = (np.empty((len(ground), ground.shape[1] * _LANCZOS_STEPS), order="F") for _ in range(2))
    basis = all_basis[:, :0]
    deflections = []
    totals = (ground**2).sum(axis=0)
    block = ground[:, totals > 0]
    for step in range(1, _LANCZOS_STEPS + 1):
        block = block / np.linalg.norm(block, axis=0).clip(1e-300)
        for _ in range(2):
            block = block - basis @ (basis.T @ block)
        directions, sizes, _ = np.linalg.svd(block, full_matrices=False)
        if sizes[0] < 1e-8:
            break
        fresh = directions[:, sizes >= 1e-8]
        fresh = np.linalg.qr(fresh - basis @ (basis.T @ fresh))[0]
        deflections.append(deflect(fresh))
        block = observe(deflections[-1])
        new = slice(basis.shape[1], basis.shape[1] + fresh.shape[1])
        all_basis[:, new], all_images[:, new] = fresh, block
        basis = all_basis[:, : new.stop]
        if step % 10 == 0:
            values, mix, converged = _ritz(basis, all_images[:, : new.stop])
            counted = converged | (2 * np.pi * np.sqrt(values) <= rigid_period)
            held = ((mix[:, counted].T @ (basis.T @ ground)) ** 2).sum(axis=0)
            if converged[:3].all() and (held[:2] >= _LANCZOS_MASS * totals[:2]).all():
                break
    return basis, np.hstack(deflections)


def _align_twins(values: Floats, mix: Floats, ground: Floats) -> Floats:
    """Modes of equal period mix at random. Turn them so that the first takes all of their motion along x."""
    mix = mix.copy()
    for twins in np.split(np.arange(len(values)), np.flatnonzero(values[1:] < values[:-1] * (1 - 1e-7)) + 1):
        if len(twins) > 1:
            mix[:, twins] = mix[:, twins] @ np.linalg.qr(mix[:, twins].T @ ground, mode="complete")[0]
    return mix
