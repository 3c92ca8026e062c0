from dataclasses import replace

import pytest
from shapely import affinity

from buildings import LEVELS, check, concrete_frame


@pytest.mark.parametrize("factor", [0.3048, 1 / 0.3048])
def test_a_model_with_feet_and_metres_mixed_up_does_not_pass(factor):
    prisms = [
        replace(
            prism,
            origin=factor * prism.origin,
            length=factor * prism.length,
            outline=affinity.scale(prism.outline, factor, factor, origin=(0, 0)),
        )
        for prism in concrete_frame()
    ]
    checked = check(prisms, levels=[factor * z for z in LEVELS])
    assert (checked.verdict, [finding.rule for finding in checked.findings("")]) == ("incomplete", ["model.scale"])
