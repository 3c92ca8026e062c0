"""Python's garbage collector, as the processes of ifcquake set it. `ifcquake.check` leaves a caller's alone."""

import gc

_NEW_OBJECTS = 200_000  # between two searches


def search_seldom() -> None:
    """A model is many small objects that live to its end. Searching them for cycles took a tenth of the time."""
    gc.set_threshold(_NEW_OBJECTS)


def abandon(*things: object) -> None:
    """For a process that is about to end. In a cycle, they are left to the system instead of freed one by one."""
    cycle = [*things]
    cycle.append(cycle)
