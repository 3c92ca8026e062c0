"""Rules that combine the peaks of modal responses."""

from functools import lru_cache
from typing import Literal

import numpy as np

from ifcquake.common.arrays import Floats

Rule = Literal["cqc", "srss", "abs"]


def combine(responses: Floats, periods: Floats, damping: float, rule: Rule = "cqc") -> Floats:
    """The peak of each response. The last axis of `responses` runs over the modes, with their signs."""
    if rule == "abs":
        return np.asarray(np.abs(responses).sum(axis=-1))
    coupled = responses @ _correlation(tuple(periods.tolist()), damping) if rule == "cqc" else responses
    return np.asarray(np.sqrt(np.maximum((coupled * responses).sum(axis=-1), 0.0)))


@lru_cache(4)  # every storey asks for the same
def _correlation(periods: tuple[float, ...], damping: float) -> Floats:
    """Der Kiureghian's coefficients for equal damping in all modes."""
    r = np.divide.outer(periods, periods)
    return np.asarray(8 * damping**2 * (1 + r) * r**1.5 / ((1 - r**2) ** 2 + 4 * damping**2 * r * (1 + r) ** 2))
