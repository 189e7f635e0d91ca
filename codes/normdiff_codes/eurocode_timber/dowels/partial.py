"""The partial factor of a connection, which the user sets apart from that of the timber."""

from typing import Annotated

from normdiff.formula import Expr, Operand, given_or
from normdiff.pack import Measure, Tables
from normdiff_codes.eurocode_timber.options import EurocodeOptions
from normdiff_codes.eurocode_timber.symbols import GAMMA_M


class ConnectionOptions(EurocodeOptions):
    gamma_m_joint: Annotated[Operand | None, Measure(GAMMA_M, 1, 2)] = None

    def joint_factor(self, tables: Tables, row: str = "connections") -> Expr:
        return given_or(self.gamma_m_joint, tables["gamma-m"].cell(GAMMA_M, row, "gamma_m"))
