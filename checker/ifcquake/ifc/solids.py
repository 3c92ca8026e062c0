"""Meshes elements with IfcOpenShell, in metres and world coordinates."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

import ifcopenshell.geom
import numpy as np

from ifcquake.building.shapes import Mesh
from ifcquake.common.arrays import Floats
from ifcquake.ifc.attributes import values
from ifcquake.ifc.repeats import find_repeats

# Many times as fast as the default on plain prisms, and with the same volumes, which the other hybrids lack.
_KERNEL = "hybrid-passthrough-opencascade"
_NOT_BODIES = ("Axis", "FootPrint", "Box", "Annotation", "Profile", "Clearance", "CoG", "Lighting")
_FARTHEST = 1e9  # metres; a coordinate past it is garbage
_STRIDE = 16  # shapes between reports of progress
_SAME_PLACE = 1e-8  # between IfcOpenShell's placement of a product and ours


class _Shape(NamedTuple):
    """`points` are in the shape's own axes."""

    owner: int
    context: str
    points: bytes
    faces: bytes
    placement: tuple[float, ...] | Floats


def _settings() -> Any:
    settings = ifcopenshell.geom.settings()
    settings.set("no-normals", True)
    settings.set("apply-default-materials", False)
    return settings


def mesh_all(model: Any, products: Sequence[Any], advance: Callable[[int], None]) -> dict[int, Mesh]:
    """Meshes by entity id. A product that gives none is absent."""
    products = [product for product in products if values(product, "Representation")[0] is not None]
    meshes: dict[int, Mesh] = {}
    if not products:
        return meshes
    advance(0)
    groups = find_repeats(model, products)
    later = {product.id() for group in groups for product, _ in group[1:]}
    found = _iterate(model, [product for product in products if product.id() not in later], advance)
    bodies = {shape.owner: shape for shape in found if shape.context == "Body"}
    doubtful = []
    for (first, placement), *others in groups:
        body = bodies.get(first.id())
        if body and np.allclose(body.placement, placement.ravel(), rtol=0, atol=_SAME_PLACE):
            found += [_Shape(other.id(), "Body", body.points, body.faces, own.ravel()) for other, own in others]
        else:
            doubtful += [other for other, _ in others]
    found += _iterate(model, doubtful, lambda done: advance(len(products) - len(doubtful) + done))
    for shape, mesh in zip(found, _placed(found), strict=True):
        if mesh and (shape.owner not in meshes or shape.context == "Body"):
            meshes[shape.owner] = mesh
    settings = _settings()
    # The iterator skips, in silence, what it fails on and bodies in contexts that it does not expect.
    for product in products:
        if product.id() not in meshes and (mesh := _mesh_alone(settings, product)):
            meshes[product.id()] = mesh
    advance(len(meshes))
    ifcopenshell.get_log()
    return meshes


def _iterate(model: Any, products: Sequence[Any], advance: Callable[[int], None]) -> list[_Shape]:
    found: list[_Shape] = []
    if not products:
        return found
    try:
        shapes, more = _started(model, products, at_once=True)
    except RuntimeError:
        shapes, more = _started(model, products, at_once=False)
    while more:
        found.append(_kept(shapes.get()))
        if len(found) % _STRIDE == 1:
            advance(min(len(found), len(products)))
        more = shapes.next()
    return found


def _started(model: Any, products: Sequence[Any], *, at_once: bool) -> tuple[Any, bool]:
    """Reading all the geometry `at_once` is a seventh quicker, but then one bad placement stops the rest."""
    settings = _settings()
    settings.set("no-parallel-mapping", at_once)
    # One thread: two are ten times slower.
    shapes = ifcopenshell.geom.iterator(settings, model, 1, include=products, geometry_library=_KERNEL)
    return shapes, shapes.initialize()


def _mesh_alone(settings: Any, product: Any) -> Mesh | None:
    for representation in product.Representation.Representations or ():
        if representation.RepresentationIdentifier not in _NOT_BODIES:
            try:
                if mesh := _placed([_kept(ifcopenshell.geom.create_shape(settings, product, representation))])[0]:
                    return mesh
            except RuntimeError:
                continue
    return None


def _kept(shape: Any) -> _Shape:
    geometry = shape.geometry
    return _Shape(shape.id, shape.context, geometry.verts_buffer, geometry.faces_buffer, shape.transformation.matrix)


def _placed(shapes: Sequence[_Shape]) -> list[Mesh | None]:
    """Most of a building is the same few solids in other places, so those are placed together."""
    alike = defaultdict(list)
    for index, shape in enumerate(shapes):
        alike[shape.points, shape.faces].append(index)
    meshes: list[Mesh | None] = [None] * len(shapes)
    for (points, faces), indices in alike.items():
        if not faces:
            continue
        triangles = np.frombuffer(faces, np.int32).reshape(-1, 3)
        placements = np.array([shapes[index].placement for index in indices]).reshape(-1, 4, 4)
        placed = np.frombuffer(points).reshape(-1, 3) @ placements[:, :3, :3] + placements[:, 3:, :3]
        for index, vertices, farthest in zip(indices, placed, np.abs(placed).max(axis=(1, 2)).tolist(), strict=True):
            if farthest < _FARTHEST:
                meshes[index] = Mesh(vertices, triangles)
    return meshes
