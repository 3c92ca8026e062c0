import gc
import os
from pathlib import Path

import pytest
from hypothesis import HealthCheck, Phase, settings

os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    max_examples=20,
    phases=[Phase.explicit, Phase.generate],
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def _collect_garbage_again():
    """`check` turns the collector off for the rest of its process, which here goes on."""
    yield
    gc.enable()


@pytest.fixture(scope="session")
def corpus():
    folder = os.environ.get("IFCQUAKE_CORPUS")
    if not folder:
        pytest.skip("IFCQUAKE_CORPUS does not name the folder of reference data")
    return Path(folder).resolve()


@pytest.fixture
def opensees():
    try:
        from openseespy import opensees
    except (ImportError, RuntimeError):
        pytest.skip("OpenSeesPy is not installed: it needs the extra `peers`, BLAS and LAPACK")
    opensees.wipe()
    return opensees


def pytest_sessionfinish(session):
    reporter = session.config.pluginmanager.get_plugin("terminalreporter")
    if os.environ.get("IFCQUAKE_NO_SKIPS") and reporter and reporter.stats.get("skipped"):
        reporter.write_line("A test was skipped, and IFCQUAKE_NO_SKIPS forbids that.")
        session.exitstatus = pytest.ExitCode.TESTS_FAILED
