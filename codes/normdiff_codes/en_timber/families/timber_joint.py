"""Dowel-type joints."""

from normdiff.formula import Expr, require
from normdiff.pack import Family, Status
from normdiff_codes.en_timber import _
from normdiff_codes.en_timber.pack import EnTimber
from normdiff_codes.eurocode_timber.dowels.fastening import Fastening, JointClauses, JointOptions
from normdiff_codes.eurocode_timber.dowels.rules import joint_cases
from normdiff_codes.subjects.timber_kinds.joint import TimberJoint


class EnFastening(Fastening, EnTimber):
    plain = EnTimber
    joint_cite = JointClauses(
        two_materials="2.3.2",
        design="8.1.2",
        slip="7.1",
        group="8.1.2",
        splitting="8.1.4",
        block_shear="Annex A",
        embedment=("8.3.1", "8.5"),
        angle="8.5",
        yield_moment=("8.3.1", "8.5"),
        spacing=("8.3.1", "8.5"),
        single_shear="8.2.2",
        double_shear="8.2.2",
        one_plate=("8.2.3", "8.2.3"),
        two_plates=("8.2.3", "8.2.3"),
        central_plate="8.2.3",
        nails="8.3.1",
        staples="8.4",
        dowels="8.6",
        screws="8.7.1",
        nail_withdrawal="8.3.2",
        lasting_pull="8.3.2",
        short_nails="8.3.2",
        bolt_tension="8.5",
        screw_withdrawal="8.7.2",
        pulled_screws="8.7.2",
        combined=("8.3.3", "8.7.3"),
    )

    @property
    def fu(self) -> Expr:
        fu = self.geometry.fu
        if not self.joint.is_nailed:
            return fu
        reason = _("the yield moment is for nails of wire with fu of at least 600 MPa")
        return require(fu >= 600, fu, Status.OUT_OF_RANGE, reason)


FAMILY = Family(
    TimberJoint, JointOptions, lambda joint, options: joint_cases(EnFastening(joint, options))
)
