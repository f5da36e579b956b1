"""What a URDB record may hold that no schedule can: each part is refused or warned of by name."""

import re
from collections.abc import Mapping
from typing import Any

from meterlaw.engine.formats.values.words import shown
from meterlaw.facts.errors import Problem

BY_HAND = "Write this part of the schedule out in the price file, or use another record."

_RATED = """
    fixedchargefirstmeter fixedmonthlycharge fixedchargeunits mincharge minmonthlycharge
    minchargeunits energyratestructure energyweekdayschedule energyweekendschedule
    fueladjustmentsmonthly flatdemandstructure flatdemandmonths flatdemandunit demandratestructure
    demandweekdayschedule demandweekendschedule demandrateunit lookbackpercent lookbackrange
    lookbackmonths
"""
# Who may take the rate, and where the record came from. None of it moves a charge.
_DESCRIPTIVE = """
    label uri name utility eiaid country sector description source sourceparent approved isdefault
    startdate enddate latestupdate revisions supersedes supercedes dgrules usenetmetering
    peakkwcapacitymin peakkwcapacitymax peakkwcapacityhistory peakkwhusagemin peakkwhusagemax
    peakkwhusagehistory voltageminimum voltagemaximum voltagecategory phasewiring demandunits
    demandwindow servicetype coincidentrateunit coincidentrateschedule
"""
_COMMENTS = ("basicinformationcomments", "energycomments", "demandcomments")
_KNOWN = {*_RATED.split(), *_DESCRIPTIVE.split(), *_COMMENTS}
_LEFT_OUT = {
    "demandreactivepowercharge": "the reactive power charge",
    "demandratchetpercentage": "the ratchet that differs by month",
    "annualmincharge": "the annual minimum charge",
    "fixedchargeeaaddl": "the separate charge for each further meter",
    "fixedattrs": "the list of other fixed charges",
    "energyattrs": "the list of other energy charges",
    "demandattrs": "the list of other demand charges",
}
_NOTHING = re.compile(r"[-0.]*|false|none", re.IGNORECASE)
_DOLLARS = re.compile(r"\$\s?\.?\d[^\r\n]*")
_DELIVERY_RATE = re.compile(r"rate\s*=[^|]{0,80}delivery|delivery only")
_CHECK = "Check whether it applies to these accounts."


def holds_a_value(value: object) -> bool:
    """Records often fill an unused field with zeros."""
    if isinstance(value, Mapping):
        return any(holds_a_value(each) for key, each in value.items() if key not in ("unit", "max"))
    if isinstance(value, list):
        return any(map(holds_a_value, value))
    return not _NOTHING.fullmatch(str(value))


def unrated_parts(fields: Mapping[str, Any]) -> tuple[list[Problem], list[Problem]]:
    """The refusals, for parts that every bill would miss, and the warnings."""
    refusals, warnings = [], []
    for name, value in fields.items():
        if name in _KNOWN or not holds_a_value(value):
            continue
        if name == "coincidentratestructure":
            refusals.append(Problem("a coincident demand charge cannot be rated", name, BY_HAND))
        elif name.endswith("strux"):
            message = "this is the layout of the bulk download, which is not read"
            refusals.append(Problem(message, name, "Download the record from the URDB API."))
        else:
            what = _LEFT_OUT.get(name, "this unknown field")
            warnings.append(Problem(f"{what} is not rated, and is left off bills", name, _CHECK))
    if "'sell'" in repr(fields.get("energyratestructure")):
        message = "the sell rates for energy sent to the grid are not rated"
        mend = "If exports earn a price, give export_price beside urdb."
        warnings.append(Problem(message, "energyratestructure", mend))
    for name in _COMMENTS:
        if found := _DOLLARS.search(str(fields.get(name, ""))):
            message = f"a charge that stands only in a comment is not rated: {shown(found[0])}"
            warnings.append(Problem(message, name, _CHECK))
    return refusals, warnings + _part_of_a_bill(fields)


def _part_of_a_bill(fields: Mapping[str, Any]) -> list[Problem]:
    service = str(fields.get("servicetype", "")).casefold()
    comment = str(fields.get("energycomments", "")).casefold()
    if service in ("delivery", "energy"):
        return [Problem(f"the record prices {service} only, not a whole bill", "servicetype")]
    if (
        not service
        and _DELIVERY_RATE.search(comment)
        and not re.search("supply|generation", comment)
    ):
        return [Problem("the record seems to price delivery only", "energycomments", _CHECK)]
    return []
