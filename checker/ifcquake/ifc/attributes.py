"""Attributes that only some classes or schemas have."""

from functools import cache
from typing import Any

import ifcopenshell


def optional(entity: object, name: str, absent: object = None) -> Any:
    """As `getattr`, which on a miss loads the schema's rules and searches them, and so is many times as slow."""
    known = isinstance(entity, ifcopenshell.entity_instance) and entity.get_attribute_category(name)
    return getattr(entity, name) if known else absent


def values(entity: Any, *names: str) -> list[Any]:
    """Direct attributes, with None for those that the class lacks. By position, which is quicker than by name."""
    return [None if index is None else entity.get_argument(index) for index in _positions(entity.is_a(True), names)]


@cache
def _positions(qualified_class: str, names: tuple[str, ...]) -> list[int | None]:
    schema, name = qualified_class.split(".")
    declaration: Any = ifcopenshell.ifcopenshell_wrapper.schema_by_name(schema).declaration_by_name(name)
    known = {attribute.name(): index for index, attribute in enumerate(declaration.all_attributes())}
    return [known.get(name) for name in names]
