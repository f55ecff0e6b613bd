"""Which SWI-Prolog runs: the one in kolag's wheel, or else the system's."""

import os
import shutil

from .._errors import SetupError
from .._files.installation import data_folder, install_command

_HOME = data_folder() / "swipl"
#: pyswip takes its library from this variable, so a user who sets it has chosen another SWI-Prolog.
_LIBRARY_VARIABLE = "LIBSWIPL_PATH"


def _is_bundled() -> bool:
    return _HOME.is_dir() and not os.environ.get(_LIBRARY_VARIABLE)


def bundled_environment() -> dict[str, str]:
    """The variables that lead pyswip to the wheel's SWI-Prolog, if that is the one to run."""
    if not _is_bundled():
        return {}
    # auditwheel puts the library beside the package, with a checksum in its name.
    [library] = (_HOME.parents[2] / "kolag.libs").glob("libswipl*")
    return {_LIBRARY_VARIABLE: str(library), "SWI_HOME_DIR": str(_HOME)}


def swipl_command() -> list[str]:
    """Raises SetupError if there is no SWI-Prolog."""
    if _is_bundled():
        return [str(_HOME / "bin" / "swipl"), f"--home={_HOME}"]
    if program := shutil.which("swipl"):
        return [program]
    raise SetupError(f"SWI-Prolog is missing. Install it with: {install_command('SWI-Prolog')}")
