"""Schemas, units, bodies and properties, in files of one column."""

import ifcopenshell
import numpy as np
import pytest

from ifcquake import InputError
from ifcquake.common.progress import silent
from ifcquake.geometry.meshes import enclosed_volume, faces_of, prism
from ifcquake.ifc.reader import read_building
from ifcquake.ifc.units import scale
from samples.builder import bar, rectangle, to_ifc

SECTION = rectangle(0.4, 0.6)
BOUNDS = np.array([[0.7, 1.8, 0.0], [1.3, 2.2, 3.0]])


def column_file(properties=None, body="extruded", **writing):
    column = bar("IfcColumn", "K1", (1, 2, 0), (1, 2, 3), SECTION, body=body, properties=properties or {})
    return to_ifc([column], (0, 3), **writing)


def read(model):
    return read_building([model], (), silent)


def column_of(model):
    return next(element for element in read(model).elements if element.kind == "column")


def assert_whole(mesh):
    assert np.array([mesh.vertices.min(axis=0), mesh.vertices.max(axis=0)]) == pytest.approx(BOUNDS, abs=1e-6)
    assert enclosed_volume(faces_of(mesh)) == pytest.approx(0.72)


def si(model, name, prefix=None, kind="USERDEFINED"):
    return model.createIfcSIUnit(None, kind, prefix, name)


def derived(model, kind, *powers):
    return model.createIfcDerivedUnit([model.createIfcDerivedUnitElement(*power) for power in powers], kind)


def declare(model, unit):
    assignment = model.by_type("IfcUnitAssignment")[0]
    assignment.Units = (*assignment.Units, unit)


@pytest.mark.parametrize("schema", ["IFC2X3", "IFC4", "IFC4X3"])
@pytest.mark.parametrize("unit_name", ["m", "mm", "ft"])
def test_every_schema_and_unit_gives_metres(schema, unit_name, tmp_path):
    column_file(schema=schema, unit_name=unit_name).write(tmp_path / "column.ifc")
    building = read(tmp_path / "column.ifc")
    assert_whole(building.elements[0].mesh)
    assert (building.storeys[1].placed_at, building.storeys[1].elevation) == pytest.approx((3, 3))


def test_a_model_without_a_unit_of_length_is_refused():
    model = column_file()
    assignment = model.by_type("IfcUnitAssignment")[0]
    assignment.Units = assignment.Units[1:]
    with pytest.raises(InputError, match="no unit of length"):
        read(model)


def test_derived_units_are_based_on_the_kilogram():
    model = ifcopenshell.file(schema="IFC4")
    kilogram, millimetre = si(model, "GRAM", "KILO"), si(model, "METRE", "MILLI")
    assert scale(derived(model, "MASSDENSITYUNIT", (kilogram, 1), (si(model, "METRE"), -3))) == pytest.approx(1)
    assert scale(derived(model, "PLANARFORCEUNIT", (si(model, "NEWTON"), 1), (millimetre, -2))) == pytest.approx(1e6)
    assert scale(si(model, "SQUARE_METRE", "MILLI")) == pytest.approx(1e-6)
    assert scale(si(model, "GRAM", "MEGA")) == pytest.approx(1000)


def tessellated(model, shape):
    mesh = prism(SECTION, np.zeros(3), np.eye(3)[[2, 0, 1]], 3.0)
    points = model.createIfcCartesianPointList3D(mesh.vertices.tolist())
    return model.createIfcTriangulatedFaceSet(points, CoordIndex=(mesh.triangles + 1).tolist())


def surfaces(model, shape):
    return model.createIfcShellBasedSurfaceModel([model.createIfcOpenShell(shape.Items[0].Outer.CfsFaces)])


def frame_at(model, z):
    return model.createIfcAxis2Placement3D(model.createIfcCartesianPoint((0.0, 0.0, z)))


def mapped(model, shape):
    inner = model.createIfcShapeRepresentation(shape.ContextOfItems, "Body", "Brep", shape.Items)
    unmoved = model.createIfcCartesianTransformationOperator3D(LocalOrigin=frame_at(model, 0.0).Location)
    return model.createIfcMappedItem(model.createIfcRepresentationMap(frame_at(model, 0.0), inner), unmoved)


def clipped(model, shape):
    profile = model.createIfcRectangleProfileDef("AREA", None, None, 0.4, 0.6)
    tall = model.createIfcExtrudedAreaSolid(profile, None, model.createIfcDirection((0.0, 0.0, 1.0)), 5.0)
    above = model.createIfcHalfSpaceSolid(model.createIfcPlane(frame_at(model, 3.0)), False)
    return model.createIfcBooleanClippingResult("DIFFERENCE", tall, above)


@pytest.mark.parametrize(
    ("kind", "item"),
    [
        ("Brep", lambda model, shape: shape.Items[0]),
        ("Tessellation", tessellated),
        ("SurfaceModel", surfaces),
        ("MappedRepresentation", mapped),
        ("Clipping", clipped),
    ],
)
def test_every_kind_of_body_gives_the_same_solid(kind, item):
    model = column_file(body="brep")
    (shape,) = model.by_type("IfcShapeRepresentation")
    shape.Items, shape.RepresentationType = [item(model, shape)], kind
    assert_whole(column_of(model).mesh)


@pytest.mark.parametrize("identifier", [None, "Facetation"])
def test_a_body_under_another_name_is_found(identifier):
    model = column_file()
    model.by_type("IfcShapeRepresentation")[0].RepresentationIdentifier = identifier
    assert_whole(column_of(model).mesh)


def test_an_opening_is_cut_out_and_is_no_element():
    model = to_ifc(
        [
            bar("IfcColumn", "K1", (1, 2, 0), (1, 2, 3), SECTION),
            bar("IfcOpeningElement", "duct", (0, 2, 1), (2, 2, 1), rectangle(0.1, 0.2), material=None),
        ]
    )
    model.createIfcRelVoidsElement(
        RelatingBuildingElement=model.by_type("IfcColumn")[0],
        RelatedOpeningElement=model.by_type("IfcOpeningElement")[0],
    )
    (element,) = read(model).elements
    assert enclosed_volume(faces_of(element.mesh)) == pytest.approx(0.72 - 0.1 * 0.2 * 0.6)


def test_an_element_without_a_body_is_kept():
    assert column_of(column_file(body="none")).mesh is None


@pytest.mark.parametrize(
    ("properties", "key", "value"),
    [
        ({"CompressiveStrength": 35e6}, "fc", 35e6),
        ({"Concrete compression": 35000.0}, "fc", 35e6),
        ({"f'c": 35.0}, "fc", 35e6),
        ({"CompressiveStrength": 300.0}, "fc", None),
        ({"YieldStress": 0.0}, "fy", None),
        ({"YoungModulus": 2e11}, "E", 2e11),
        ({"YoungModulus": 2e5}, "E", 2e11),
        ({"StrengthClass": "C30/37"}, "grades", ("C30/37",)),
    ],
)
def test_strengths_are_read_in_the_units_that_exports_use(properties, key, value):
    assert getattr(column_of(column_file(properties)).material, key) == value


def test_a_strength_is_in_the_declared_unit():
    model = column_file({"CompressiveStrength": 4000.0}, schema="IFC4")
    factor = model.createIfcMeasureWithUnit(model.createIfcReal(6894.757), si(model, "PASCAL"))
    declare(model, model.createIfcConversionBasedUnit(None, "PRESSUREUNIT", "psi", factor))
    assert column_of(model).material.fc == pytest.approx(27.579e6, rel=1e-4)


@pytest.mark.parametrize("schema", ["IFC2X3", "IFC4"])
def test_a_materials_own_properties_are_read(schema):
    model = column_file(schema=schema)
    (material,) = model.by_type("IfcMaterial")
    if schema == "IFC2X3":
        model.createIfcMechanicalConcreteMaterialProperties(material, CompressiveStrength=25e6)
    else:
        strength = model.createIfcPropertySingleValue("CompressiveStrength", None, model.createIfcPressureMeasure(25e6))
        model.createIfcMaterialProperties("Pset_MaterialConcrete", None, [strength], material)
    assert column_of(model).material.fc == 25e6


def test_an_elements_properties_outrank_its_types():
    model = column_file({"LoadBearing": True})
    values = [
        model.createIfcPropertySingleValue("LoadBearing", None, model.createIfcBoolean(False)),
        model.createIfcPropertySingleValue("StrengthClass", None, model.createIfcLabel("K-350")),
    ]
    kind = model.createIfcColumnType(Name="K 40/60", HasPropertySets=[model.createIfcPropertySet(HasProperties=values)])
    model.createIfcRelDefinesByType(RelatedObjects=model.by_type("IfcColumn"), RelatingType=kind)
    column = column_of(model)
    assert (column.load_bearing, column.material.grades, column.type_name) == (True, ("K-350",), "K 40/60")


def test_layers_are_in_metres():
    model = column_file(unit_name="mm")
    layers = [
        model.createIfcMaterialLayer(model.createIfcMaterial(n), t) for n, t in (("Bata", 110.0), ("Spesi", 20.0))
    ]
    usage = model.createIfcMaterialLayerSetUsage(model.createIfcMaterialLayerSet(layers))
    model.by_type("IfcRelAssociatesMaterial")[0].RelatingMaterial = usage
    assert dict(column_of(model).material.layers) == pytest.approx({"Bata": 0.11, "Spesi": 0.02})


def test_a_placement_that_cannot_be_worked_out_costs_only_its_own_element():
    columns = [bar("IfcColumn", name, (x, 2, 0), (x, 2, 3), SECTION) for name, x in (("K1", 1), ("K2", 6))]
    model = to_ifc(columns, (0, 3))
    lines = [model.createIfcPolyline([model.createIfcCartesianPoint((x, y)) for x in (0.0, 9.0)]) for y in (0.0, 4.0)]
    never_meet = model.createIfcVirtualGridIntersection(
        [model.createIfcGridAxis("", line, True) for line in lines], (0.0, 0.0)
    )
    lost = next(column for column in model.by_type("IfcColumn") if column.Name == "K2")
    lost.ObjectPlacement = model.createIfcGridPlacement(PlacementLocation=never_meet)
    meshes = {element.name: element.mesh for element in read(model).elements}
    assert meshes["K2"] is None
    assert np.allclose([meshes["K1"].vertices.min(axis=0), meshes["K1"].vertices.max(axis=0)], BOUNDS)
