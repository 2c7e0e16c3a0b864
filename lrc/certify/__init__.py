"""Keys, signatures, and whether a folder is as its manifest says. It knows nothing of results."""

import logging
import warnings

# pyHanko logs a traceback for every signature that fails, and uses names that are being retired.
for _name in ("pyhanko", "pyhanko_certvalidator"):
    logging.getLogger(_name).setLevel(logging.CRITICAL + 1)
warnings.filterwarnings("ignore", module="pyhanko")
# The limit on a name counts characters, and cryptography counts the three bytes of a Chinese one.
warnings.filterwarnings("ignore", "Attribute's length must be")
