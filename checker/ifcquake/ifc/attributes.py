"""Attributes that only some classes or schemas have."""

from typing import Any

import ifcopenshell


def optional(entity: object, name: str, absent: object = None) -> Any:
    """As `getattr`, which on a miss loads the schema's rules and searches them, and so is many times as slow."""
    known = isinstance(entity, ifcopenshell.entity_instance) and entity.get_attribute_category(name)
    return getattr(entity, name) if known else absent
