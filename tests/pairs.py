"""One member, one verdict: the same member described under two kinds."""

import normdiff
from normdiff import Status

REFUSED = (Status.FAIL, Status.NOT_PERMITTED, Status.OUT_OF_RANGE)


def false_passes(plain, special, stands_for=None):
    """The checks that stop ``special`` and of which ``plain``, which passes, says nothing.

    A check is accounted for only by a row of ``plain`` that is not checked and has the same id,
    or the id that ``stands_for`` gives for it. Any other unchecked row is no excuse.
    """
    first, second = normdiff.compare([plain, special]).members
    for code, result in first.codes.items():
        left = {name for name, c in result.checks.items() if c.status is Status.NOT_CHECKED}
        for name, check in second.codes[code].checks.items():
            named = (stands_for or {}).get(name, name) in left
            if result.status is Status.PASS and check.status in REFUSED and not named:
                yield code, name
